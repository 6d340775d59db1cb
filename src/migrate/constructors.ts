// Puts statements where TypeScript puts the initialisers of fields.
import { keyName } from "../compiler/1-parse/literals.ts";
import { hasModifier } from "../compiler/2-analyse/javascript/classes.ts";
import { directivesOf } from "../compiler/2-analyse/javascript/functions.ts";
import { superCallIn } from "../compiler/2-analyse/typescript/parameter-properties.ts";
import type * as Ast from "../compiler/ast/index.ts";
import type { Replacement } from "../diagnostics/reporter.ts";
import { insert, Obstacle } from "./edits.ts";
import type { SourceFile } from "./source-file.ts";

export function constructorOf({ members }: Ast.Class): Ast.Func | undefined {
  for (const member of members) {
    const { definition } = member;
    if (definition.type !== "Method" || hasModifier(member, "static")) continue;
    if (keyName(definition.key) === "constructor" && definition.value.body) return definition.value;
  }
  return undefined;
}

/** The line break and indentation before a node, or a space if it does not start its line. */
export function lineBefore({ text }: SourceFile, { start }: Ast.Span): string {
  return /\r?\n[ \t]*$/.exec(text.slice(Math.max(0, start - 200), start))?.[0] ?? " ";
}

export function addToConstructor(file: SourceFile, node: Ast.Class, statements: string[]): Replacement[] {
  const outer = lineBefore(file, node.members[0]);
  const inner = outer === " " ? outer : outer + (/^(?:\t| {4}| {2})/m.exec(file.text)?.[0] ?? "  ");
  const constructor = constructorOf(node);
  if (!constructor) {
    const last = node.members.findLast(({ definition }) => definition.type === "Field")!;
    const lines = [...(node.heritage ? ["super(...args);"] : []), ...statements].map((line) => inner + line);
    const gap = outer === " " && file.text[last.end - 1] !== ";" ? "\n" : outer;
    return [insert(last.end, `${gap}constructor(${parametersFor(file, node)}) {${lines.join("")}${outer}}`)];
  }

  const body = constructor.body as Ast.Block;
  refuseCapture(file, node, constructor);
  const after = node.heritage ? superCallIn(body) : body.body[directivesOf(body.body).length - 1];
  if (node.heritage && !after)
    throw new Obstacle(body, "its fields are assigned after a `super(…)` that is not a statement of the constructor");
  const semicolon = after && file.text[after.end - 1] !== ";" ? ";" : "";
  const closer = body.end - body.start === "{}".length ? outer : "";
  return [insert(after?.end ?? body.start + 1, semicolon + statements.map((line) => inner + line).join("") + closer)];
}

function parametersFor(file: SourceFile, { heritage }: Ast.Class): string {
  if (!heritage) return "";
  let parent = heritage.expression;
  while (parent.type === "Typed" || parent.type === "Member")
    parent = parent.type === "Typed" ? parent.expression : parent.object;
  // A mixin's parent is a parameter, and TypeScript demands `any[]` of its constructor.
  const isNamed = parent.type === "Identifier" && file.analysis.bindingOf(parent)?.kind !== "parameter";
  const written = file.slice({ start: heritage.expression.start, end: heritage.end });
  return `...args: ${isNamed ? `ConstructorParameters<typeof ${written}>` : "any[]"}`;
}

/** In the constructor, a name in an initialiser could come to mean one of the constructor's own variables. */
function refuseCapture({ analysis }: SourceFile, { members }: Ast.Class, constructor: Ast.Func): void {
  const scopes = analysis.scopes.filter(({ frame, kind }) => frame.node === constructor && kind !== "block");
  for (const { definition } of members) {
    if (definition.type !== "Field" || !definition.value) continue;
    for (const use of analysis.referencesIn(definition.value)) {
      const declared = analysis.bindingOf(use)?.node.start ?? -1;
      const isInner = declared >= definition.start && declared < definition.end;
      if (!isInner && scopes.some(({ bindings }) => bindings?.has(use.name))) {
        throw new Obstacle(
          use,
          `this field is assigned in the constructor, where \`${use.name}\` means something else`,
        );
      }
    }
  }
}
