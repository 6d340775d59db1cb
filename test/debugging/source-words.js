// What the syntax tree says about a source: which words must reach the output, and which places may cause code.
import { parse } from "../../src/compiler/1-parse/index.ts";
import { endsOf } from "../../src/compiler/2-analyse/dialect/block-values.ts";
import { Reporter } from "../../src/diagnostics/reporter.ts";

const WORD = /^(?:Identifier|PrivateName|Literal|LiteralPattern)$/;
const FORM =
  /^(?:Def|Lazy|Forward|Arm|Match|Is$|Extenuate|Range|Comprehension|Layout|Terminator|Enum)|(?:Pattern|Clause|Type)$/;

/** As patterns, these become `typeof` tests. */
const PRIMITIVE = /^(?:String|Number|Boolean|BigInt|Symbol)$/;
const BUILT_IN_TYPE = /^(?:[uifb]\d+(?:le|be)?|s?varint|bool|bytes|utf8|utf16(?:le|be)?|ascii|latin1|hex|base64)$/;

const isBinder = ({ type }) => type === "BindingPattern" || type === "RestPattern";

export function treeOf(source) {
  return parse(new Reporter("verified.def", source)).module;
}

/** The identifiers and literals that are neither types nor words of the dialect. */
export function* wordsOf(node) {
  if (isErased(node) || node.name === "nil" || Number.isNaN(node.value)) return;
  if (node.type === "NamedPattern" && PRIMITIVE.test(node.name.name)) return yield* wordsOf(node.shape ?? {});
  if (WORD.test(node.type)) yield node;
  else if (node.type === "Layout") yield* layoutWordsOf(node);
  else if (node.type === "EitherPattern") yield* eitherWordsOf(node);
  else if (node.type === "Enum") yield* enumWordsOf(node);
  else if (node.type === "JsxElement") yield* elementWordsOf(node);
  else if (node.type === "Match") yield* matchWordsOf(node);
  else for (const child of childrenOf(node)) yield* wordsOf(child);
}

/** The names of members become strings, and a constant is folded. */
function enumWordsOf({ members }) {
  const isConstant = (node) => [...nodesOf(node)].every(({ type }) => type !== "Identifier");
  return members.flatMap(({ initializer }) =>
    !initializer || isConstant(initializer) ? [] : [...wordsOf(initializer)],
  );
}

/** Where a tag's variable is read ahead of the element, it is read once, for the opening tag. */
function elementWordsOf(element) {
  return [...childrenOf({ ...element, closing: null })].flatMap((child) => [...wordsOf(child)]);
}

/** Every alternative binds the same names, and each is declared once, for the first. */
function* eitherWordsOf({ alternatives }) {
  const later = alternatives.slice(1).flatMap((pattern) => [...nodesOf(pattern)]);
  const boundAgain = new Set(later.filter(isBinder).map(({ name }) => name));
  yield* alternatives.flatMap((pattern) => [...wordsOf(pattern)]).filter((word) => !boundAgain.has(word));
}

/** Arms that test for the same literal may share the first one's test. */
function* matchWordsOf(match) {
  const tested = new Set();
  for (const word of [...childrenOf(match)].flatMap((child) => [...wordsOf(child)])) {
    if (word.type !== "LiteralPattern" || !tested.has(word.value)) yield word;
    if (word.type === "LiteralPattern") tested.add(word.value);
  }
}

/** Built-in types, padding, `raw` and plain sizes describe bytes: they become offsets and reads, and are not copied. */
function* layoutWordsOf(layout) {
  const described = [...nodesOf(layout)].flatMap((node) => {
    if (node.type === "NamedType" && BUILT_IN_TYPE.test(node.name.name)) return [node.name];
    if (node.type === "Terminator" || node.name === "_" || isRaw(node)) return [node];
    if (node.type === "Member" && isRaw(node.object) && node.property.name === "length") return [node];
    return [node.length, node.within].filter((size) => size && isPlainSize(size));
  });
  const skipped = new Set(described.flatMap((node) => [...nodesOf(node)]));
  for (const child of childrenOf(layout)) yield* [...wordsOf(child)].filter((word) => !skipped.has(word));
}

function isPlainSize({ type, operator, left, right }) {
  return WORD.test(type) || (["+", "-"].includes(operator) && WORD.test(left?.type) && right.type === "Literal");
}

function isRaw({ type, callee }) {
  return type === "Call" && callee.name === "raw";
}

function isErased({ type, phase, typeOnly, mark, modifiers, body, value }) {
  if (["TypeDeclaration", "Ambient", "Namespace"].includes(type)) return true;
  if (phase === "type" || typeOnly || mark?.text === "type") return true;
  if (modifiers?.some(({ text }) => text === "declare" || text === "abstract")) return true;
  return (type === "Function" && !body) || (type === "Method" && !value.body);
}

/** Gives a test of whether generated code may map to an offset: a form, one of its parts, or what it is moved out of. */
export function causesIn(module) {
  const nodes = [...nodesOf(module)];
  const dialectNames = new Set(["nil", "self", ...nodes.map(lazyNameOf).filter(Boolean)]);
  const isForm = (node) => FORM.test(node.type) || Boolean(lazyNameOf(node)) || dialectNames.has(node.name);
  const holdsForm = (node) => node.type !== "Block" && (isForm(node) || [...childrenOf(node)].some(holdsForm));

  const boundNames = new Set(nodes.filter(isBinder).map(({ name }) => name?.name));

  const causes = new Set();
  for (const node of nodes) {
    if (node.def || isRaw(node)) causes.add((node.def ?? node).start);
    // A parameter property is assigned and declared.
    if (node.type === "Parameter" && node.marks.length > 0) causes.add(node.target.start);
    // What sets up a `defer` maps to its end, so that a breakpoint on its first word stops only when it runs.
    if (node.type === "Defer") causes.add(node.end - 1);
    if (node !== module && holdsForm(node)) causes.add(node.start);
    if (isForm(node)) for (const part of childrenOf(node)) causes.add(part.start);
    // A condition that binds takes its `if` or its `? :` apart.
    if (node.type === "If") for (const { start, test } of node.branches) if (holdsForm(test)) causes.add(start);
    if (node.type === "Conditional" && holdsForm(node.test))
      for (const part of childrenOf(node)) causes.add(part.start);
    // The last statements of an arm's block hand on its value.
    if (node.type === "Arm" && node.body.type === "Block") for (const { start } of endsOf(node.body)) causes.add(start);
    // A name that is bound inside an expression becomes a variable like `name$`.
    if (node.type === "Identifier" && boundNames.has(node.name)) causes.add(node.start);
    // A returned value is awaited before cleanup runs.
    if (node.async && node.body && [...nodesOf(node)].some(({ type }) => type === "Defer" || type === "DefRecovery")) {
      for (const { type, start } of nodesOf(node)) if (type === "Return") causes.add(start);
    }
  }
  return (offset) => causes.has(offset) || FORM.test(innermost(module, offset).type);
}

function lazyNameOf({ type, name, alias, target, mark, marks = [mark] }) {
  const isLazy = type === "LazyDeclaration" || marks.some((word) => word?.text === "deference");
  return isLazy ? (alias ?? name ?? target).name : undefined;
}

function innermost(node, offset) {
  const child = [...childrenOf(node)].find(({ start, end }) => start <= offset && offset < end);
  return child ? innermost(child, offset) : node;
}

function* nodesOf(node) {
  yield node;
  for (const child of childrenOf(node)) yield* nodesOf(child);
}

function* childrenOf(holder) {
  for (const value of Object.values(holder)) {
    if (typeof value !== "object" || value === null) continue;
    if ("type" in value) yield value;
    else yield* childrenOf(value);
  }
}
