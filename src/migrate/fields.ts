// Before ES2022, TypeScript assigns class fields in the constructor, and leaves out those with no value. A `.def` file
// has JavaScript's fields, which are defined. So a field with no value gets `declare`, and where assigning differs from
// defining, the assignments are written out: `a = 1` → `declare a; constructor() { this.a = 1; }`
import { tokenAfter } from "../compiler/1-parse/gaps.ts";
import { keyName } from "../compiler/1-parse/literals.ts";
import { hasModifier } from "../compiler/2-analyse/javascript/classes.ts";
import { modifiersOf, propertiesOf } from "../compiler/2-analyse/typescript/parameter-properties.ts";
import type * as Ast from "../compiler/ast/index.ts";
import type { Replacement } from "../diagnostics/reporter.ts";
import type { Ancestry } from "./ancestry.ts";
import { addToConstructor, constructorOf, lineBefore } from "./constructors.ts";
import { edited, insert, Obstacle, remove } from "./edits.ts";
import type { SourceFile } from "./source-file.ts";

type FieldMember = Ast.ClassMember & { definition: Ast.Field };

/** Returns `edits` and its own. An initialiser that moves takes the edits inside it along. */
export function keepFieldsAssigned(file: SourceFile, edits: Replacement[], ancestry: Ancestry): Replacement[] {
  for (const node of file.nodes("Class").toReversed()) {
    if (isAmbient(file, node)) continue;
    const fields = node.members.filter(isField);
    const initialised = fields.filter(({ definition }) => definition.value);
    const [statics, own] = [true, false].map((wanted) =>
      initialised.filter((each) => hasModifier(each, "static") === wanted),
    );
    if (ancestry.mayHaveSetter(file, node, namesOf(statics), true)) {
      throw new Obstacle(statics[0], "its tsconfig.json has a static field run the setter of a parent class");
    }
    const empty = fields.filter((each) => !each.definition.value && !hasModifier(each, "accessor"));
    edits = [...edits, ...empty.flatMap((member) => declareField(file, member))];

    const constructor = constructorOf(node);
    const properties = constructor ? propertiesOf(constructor).map(({ name }) => name) : [];
    const setters = ancestry.mayHaveSetter(file, node, [...namesOf(own), ...properties], false);
    const readsProperties = properties.length > 0 && own.some(({ definition }) => mayReadThis(file, definition.value!));
    if (setters || readsProperties) edits = assignInConstructor(file, node, own, setters, edits);
  }
  return edits;
}

function assignInConstructor(
  file: SourceFile,
  node: Ast.Class,
  fields: FieldMember[],
  withProperties: boolean,
  edits: Replacement[],
): Replacement[] {
  const added: Replacement[] = [];
  const statements: string[] = [];
  const constructor = constructorOf(node);
  for (const parameter of withProperties ? (constructor?.signature.parameters.list ?? []) : []) {
    const { target, optional, annotation, start } = parameter;
    const modifiers = modifiersOf(parameter).map(({ text }) => text);
    if (modifiers.length === 0) continue;
    const words = ["declare", ...modifiers.filter((word) => word !== "override")].join(" ");
    const field = `${words} ${file.slice({ start: target.start, end: (annotation ?? optional ?? target).end })};`;
    added.push(insert(node.members[0].start, field + lineBefore(file, node.members[0])), remove(start, target.start));
    statements.push(`this.${file.slice(target)} = ${file.slice(target)};`);
  }
  for (const member of fields) {
    const { key, mark, annotation, value } = member.definition;
    if (hasModifier(member, "accessor"))
      throw new Obstacle(member, "its tsconfig.json changes when this `accessor` is set");
    const inside = edits.filter(({ start, end }) => start >= value!.start && end <= value!.end);
    edits = edits.filter((edit) => !inside.includes(edit));
    const access =
      key.type === "Literal" ? `[${key.raw}]` : `${key.type === "ComputedKey" ? "" : "."}${file.slice(key)}`;
    statements.push(`this${access} = ${edited(file.text, inside, value!)};`);
    added.push(...declareField(file, member), remove((annotation ?? mark ?? key).end, value!.end));
    // With no value after it, the next line could be read as more of this one.
    if (member.end === value!.end && !annotation) added.push(insert(member.end, ";"));
  }
  return [...added, ...edits, ...addToConstructor(file, node, statements)];
}

/** `override a!: T` → `declare a: T`. TypeScript allows neither mark beside `declare`. */
function declareField(file: SourceFile, member: FieldMember): Replacement[] {
  const { key, mark } = member.definition;
  if (key.type === "PrivateName") return [];
  if (member.decorators.length > 0)
    throw new Obstacle(member, "its tsconfig.json has this decorated field assigned, and not defined");
  const override = member.modifiers.find(({ text }) => text === "override");
  return [
    insert(member.start, "declare "),
    ...(override ? [remove(override.start, tokenAfter(file.text, override.end))] : []),
    ...(mark?.text === "!" ? [remove(mark.start, mark.end)] : []),
  ];
}

function isField(member: Ast.ClassMember): member is FieldMember {
  return member.definition.type === "Field" && !hasModifier(member, "declare") && !hasModifier(member, "abstract");
}

function namesOf(fields: FieldMember[]): string[] {
  return fields.flatMap((member) => {
    const { key } = member.definition;
    return key.type === "PrivateName" || hasModifier(member, "accessor") ? [] : [keyName(key) ?? ""];
  });
}

/** A function that is only stored reads nothing yet. */
function mayReadThis(file: SourceFile, value: Ast.Expression): boolean {
  const uses = [...file.nodes("This"), ...file.nodes("Super")];
  return value.type !== "Function" && uses.some(({ start }) => start >= value.start && start < value.end);
}

function isAmbient(file: SourceFile, node: Ast.Node<string> | undefined): boolean {
  while (node && node.type !== "Ambient") node = file.parentOf(node);
  return node !== undefined;
}
