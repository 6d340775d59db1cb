// Parts of a pattern that the subject's type shows to be slips.
import { editDistance, nearestName } from "../../modules/files/nearest-name.ts";
import { cellsOf } from "./cells.ts";
import { guardFix } from "./guard-fix.ts";
import { listOf, type KeyTest, type ListTest, type Test } from "./tests.ts";
import type { TypedFile } from "./typed-file.ts";
import { isNamed, itemAt, UNKNOWN, type ObjectVariant, type Type } from "./types.ts";
import { verdictOf } from "./verdicts.ts";

const TYPED_ARRAY = /^(?:Big)?(?:Int|Uint|Float)\d+(?:Clamped)?Array$/;

/** Warns of each slip in a test of a value of any of `types`, and says whether there was one. */
export function warnOfSlips(file: TypedFile, test: Test, types: Type[]): boolean {
  const variants = types.flatMap((type) => type.variants());
  const objects = variants.filter((variant) => variant.kind === "object");
  const isKnown = variants.length > 0 && variants.every(({ kind }) => kind !== "unknown");
  const takesNone = (): boolean =>
    isKnown && types.every((type) => cellsOf(type, [test]).every((cell) => verdictOf(test, cell).share === "none"));

  switch (test.kind) {
    case "either":
      return any(test.options.map((option) => warnOfSlips(file, option, types)));
    case "opaque":
      return test.mistake !== null && warnOfTestingName(file, test, types);
    case "template":
      return any(test.holes.map((hole) => warnOfSlips(file, hole, [UNKNOWN])));
    case "regex":
      return test.groups !== null && warnOfSlips(file, test.groups, [UNKNOWN]);
    case "equals":
    case "nil":
      return takesNone() && warnOfLiteral(file, test, types);
    case "object":
      return isKnown
        ? inKeys(file, test.keys, objects)
        : any(test.keys.map((key) => warnOfSlips(file, key.test, [UNKNOWN])));
    case "list":
      return (
        (takesNone() && warnOfNoArray(file, test, types)) ||
        inItems(file, test, isKnown ? objects.filter(({ array }) => array) : [])
      );
    case "instance": {
      if (!test.shape) return false;
      const taken = objects.filter(
        (variant) => verdictOf({ ...test, shape: null }, { variant, from: variant }).share !== "none",
      );
      const tested = typeof test.of === "object" ? [test.of, ...taken] : isKnown ? taken : [];
      const list = listOf(test);
      return list ? inItems(file, list, tested) : test.shape.kind === "object" && inKeys(file, test.shape.keys, tested);
    }
    default:
      return false;
  }
}

const any = (found: boolean[]): boolean => found.includes(true);

function inKeys(file: TypedFile, keys: KeyTest[], objects: ObjectVariant[]): boolean {
  return any(
    keys.map(({ key, node, test }) => {
      const properties = objects.flatMap((object) => (key === undefined ? undefined : object.property(key)) ?? []);
      if (key !== undefined && properties.length === 0 && warnOfKey(file, key, node, objects)) return true;
      // A member that lacks the key reads as `undefined` there.
      const hidesNil = properties.length < objects.length || properties.some(({ optional }) => optional);
      const types = properties.map(({ type }) => (hidesNil ? { ...type, hidesNil } : type));
      return warnOfSlips(file, test, types.length > 0 ? types : [UNKNOWN]);
    }),
  );
}

function inItems(file: TypedFile, { first, last }: ListTest, lists: ObjectVariant[]): boolean {
  const tests = [...first, ...(last ?? [])];
  const typesAt = (index: number): Type[] =>
    lists.flatMap((list) => {
      const items = list.items();
      if (!items) return [UNKNOWN];
      return last
        ? [...items.first, ...(items.rest ? [items.rest] : []), ...items.last]
        : itemAt(items, index, tests.length);
    });
  return any(tests.map((test, index) => warnOfSlips(file, test, lists.length > 0 ? typesAt(index) : [UNKNOWN])));
}

/** An open type may well have keys that it does not declare, so there it takes a near miss to warn. */
function warnOfKey(file: TypedFile, key: string, node: KeyTest["node"], objects: ObjectVariant[]): boolean {
  const known = [
    ...new Set(objects.flatMap((object) => object.keys().flatMap(({ name, isSymbol }) => (isSymbol ? [] : name)))),
  ];
  const isOpen = objects.some(({ open }) => open);
  const nearest = nearestName(key, known) ?? "";
  const isNear =
    editDistance(key.toLowerCase(), nearest.toLowerCase()) <= (isOpen ? Number(key.length > 3) : key.length / 3);
  const meant = isNear ? nearest : undefined;
  if (known.length === 0 || key in Object.prototype || (isOpen && !meant)) return false;

  const { start, pattern } = node;
  const isShorthand = pattern.start === start;
  const written =
    typeof node.key === "string" && file.text(node).startsWith(key) ? { start, end: start + key.length } : node;
  const edit = isShorthand ? { start, end: start, text: `${meant}: ` } : { start, end: written.end, text: `${meant}` };
  file.reporter.report("unknown-key", written, {
    key,
    hint: meant ? `Did you mean \`${meant}\`?` : `It has ${known.map((name) => `\`${name}\``).join(", ")}.`,
    fix:
      meant && written !== node && /^[\w$]+$/.test(meant) ? { title: `Write \`${meant}\``, edits: [edit] } : undefined,
  });
  return true;
}

function warnOfLiteral(file: TypedFile, test: Test, types: Type[]): boolean {
  const variants = types.flatMap((type) => type.variants());
  const value = test.kind === "equals" ? test.value : null;
  const strings = variants.flatMap((each) =>
    each.kind === "single" && typeof each.value === "string" ? each.value : [],
  );
  const near = typeof value === "string" ? nearestName(value, strings) : undefined;
  const holds = (other: string | number | bigint): boolean =>
    variants.some((each) =>
      each.kind === "primitive" ? each.of === typeof other : each.kind === "single" && each.value === other,
    );

  const spellings: (string | false)[] = [
    near !== undefined && JSON.stringify(near),
    typeof value === "string" && String(Number(value)) === value && holds(Number(value)) && value,
    typeof value === "number" && Number.isSafeInteger(value) && holds(BigInt(value)) && `${value}n`,
    typeof value === "bigint" && holds(Number(value)) && `${value}`,
    (typeof value === "number" || typeof value === "boolean") && holds(String(value)) && `"${value}"`,
    value == null && variants.some((each) => each.kind === "single" && each.value == null) && "nil",
  ];
  const meant = spellings.find((each) => each !== false);
  const { start, end } = test.node;
  file.reporter.report("impossible-literal", test.node, {
    literal: file.text(test.node),
    type: [...new Set(types.map((type) => type.text()))].join(" | "),
    hint: meant ? `Did you mean \`${meant}\`?` : "Write a value that the type holds, or remove the pattern.",
    fix: meant ? { title: `Write \`${meant}\``, edits: [{ start, end, text: meant }] } : undefined,
  });
  return true;
}

function warnOfNoArray(file: TypedFile, { node }: Test, types: Type[]): boolean {
  const variants = types.flatMap((type) => type.variants());
  if (variants.some((each) => each.kind === "object" && each.array)) return false;
  const name = variants
    .find((each) => isNamed(each, TYPED_ARRAY))
    ?.lineage.find((each) => TYPED_ARRAY.test(each.name))?.name;
  const isString = variants.some((each) =>
    each.kind === "single" ? typeof each.value === "string" : each.kind === "primitive" && each.of === "string",
  );
  if (name) {
    const fix = { edits: [{ start: node.start, end: node.start, text: `${name} ` }] };
    file.reporter.report("not-an-array", node, {
      what: `a \`${name}\``,
      hint: `Write \`${name} ${file.text(node)}\`.`,
      fix,
    });
  } else if (isString) {
    const hint = "Take a string apart with a template pattern, such as `#${rest}`, or match `[...text]`.";
    file.reporter.report("not-an-array", node, { what: "a string", hint });
  }
  return name !== undefined || isString;
}

/** Where the subject is itself a regular expression, comparing with one is what was meant. */
function warnOfTestingName(file: TypedFile, { node, mistake }: Test & { kind: "opaque" }, types: Type[]): boolean {
  const name = file.text(node);
  const isRegex = mistake === "a regular expression";
  if (isRegex && types.some((type) => type.variants().some((each) => isNamed(each, /^RegExp$/)))) return false;
  file.reporter.report("name-is-a-test", node, {
    name,
    what: mistake!,
    test: isRegex ? "===" : "instanceof",
    guard: isRegex ? `String as text if ${name}.test(text)` : `value if ${name}(value)`,
    fix: guardFix(file, node, isRegex),
  });
  return true;
}
