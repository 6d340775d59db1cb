// Comprehensions and `extenuate`s that the types show to be slips.
import { search } from "../../compiler/3-lower/shared/search.ts";
import type * as Ast from "../../compiler/ast/index.ts";
import { inserting } from "../../diagnostics/fixes.ts";
import { withoutParentheses, type TypedFile } from "./typed-file.ts";
import { isNamed } from "./types.ts";

const MAPS = /^(?:ReadonlyMap|Map|URLSearchParams|Headers|FormData)$/;
/** Names which show that a pair and its position are what is wanted. */
const PAIR = /^(?:_|e|kv|pair|entry|item|row|tuple)$|(?:Pair|Entry)$/;
const POSITION = /^(?:i|j|n|ix|idx|index|nth|pos|position|rank|order)$|(?:Index|Position)$/;

/** `for key, value of map` gives each entry and its position. */
export function warnOfIndexAsValue(file: TypedFile, { target, index, source }: Ast.ForClause): void {
  if (!index || target.type !== "Identifier" || source.type === "Range") return;
  if (PAIR.test(target.name) || POSITION.test(index.name)) return;
  const callee = source.type === "Call" ? source.callee : undefined;
  const callsEntries = callee?.type === "Member" && callee.property.name === "entries";
  if (
    !callsEntries &&
    !file
      .typeOf(source)
      .variants()
      .some((variant) => isNamed(variant, MAPS))
  )
    return;
  const edits = [
    { start: target.start, end: target.start, text: "[" },
    { start: index.end, end: index.end, text: "]" },
  ];
  file.reporter.report("index-as-value", index, { key: target.name, value: index.name, fix: { edits } });
}

const isExpression = (body: Ast.ArmBody): body is Ast.Expression =>
  !["Block", "Throw", "Return", "Jump"].includes(body.type);

const isPromise = (file: TypedFile, node: Ast.Expression): boolean =>
  file
    .typeOf(node)
    .variants()
    .some((variant) => isNamed(variant, /^Promise(?:Like)?$/));

/** An arm that gives a promise too is there for an error thrown before the promise is made. */
const givesPromise = (file: TypedFile, handlers: Ast.Arms[]): boolean =>
  handlers.some(({ list }) => list.some(({ body }) => isExpression(body) && isPromise(file, body)));

export function warnOfUnseenRejection(file: TypedFile, { expression, handlers }: Ast.Extenuate): void {
  if (!isPromise(file, expression) || givesPromise(file, handlers)) return;
  const isOperand = ["Call", "Member", "Index", "Identifier", "New", "ImportCall"].includes(
    withoutParentheses(expression).type,
  );
  const { start } = expression;
  const fix = isOperand ? { title: "Add `await`", edits: [{ start, end: start, text: "await " }] } : undefined;
  file.reporter.report("unawaited-extenuate", expression, { fix });
}

/** `def f() { return load() } extenuate { … }`, where only an `async def` would wait for the promise. */
export function warnOfReturnedPromises(file: TypedFile, recovery: Ast.DefRecovery, calls: Ast.Expression[]): void {
  const promises = givesPromise(file, recovery.handlers) ? [] : calls.filter((call) => isPromise(file, call));
  if (promises.length === 0) return;
  const { def } = search<Ast.Func>(file.analysis.module, "Function").find(({ body }) => body === recovery)!;
  const fix = inserting(def!.start, "async ");
  for (const call of promises) file.reporter.report("unawaited-extenuate", call, { fix });
}
