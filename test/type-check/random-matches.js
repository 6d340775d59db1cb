// Small random types, each with enough of its values to tell any two of its patterns apart.
import fc from "fast-check";
import { rolled } from "../fuzz/dice.js";

export const PRELUDE = "class A { a = 1 }\nclass B extends A { b = 1 }\nclass C { c = 1 }\n";

const literal = (text) => ({ text, values: [text], patterns: () => [text] });
const product = (lists) =>
  lists.reduce((all, list) => all.flatMap((done) => list.map((next) => [...done, next])), [[]]);

const LEAVES = [
  ...["1", "2", '"a"', '"b"'].map(literal),
  { text: "null", values: ["null"], patterns: () => ["nil", "null"] },
  { text: "boolean", values: ["true", "false"], patterns: () => ["true", "false", "Boolean"] },
  {
    text: "number",
    values: ["0", "1", "1.5", "2", "2.5", "9"],
    patterns: () => ["1", "2", "Number", "1 to 2", "0 until 2"],
  },
  { text: "string", values: ['"a"', '"b"', '"z"'], patterns: () => ['"a"', '"b"', "String"] },
  { text: "A", values: ["new A()", "new B()"], patterns: () => ["A", "B"] },
  { text: "C", values: ["new C()"], patterns: () => ["C"] },
];

export const randomMatches = (seed, numRuns) => fc.sample(rolled(randomMatch), { seed, numRuns });

function randomMatch(dice) {
  const [pick, some] = [dice.pick.bind(dice), dice.times.bind(dice)];
  const patternOf = (type) => {
    const roll = dice.between(0, 7);
    return roll === 0
      ? "_"
      : roll === 1
        ? `${pick(type.patterns())} | ${pick(type.patterns())}`
        : pick(type.patterns());
  };
  const union = (members) => ({
    text: members.map(({ text }) => text).join(" | "),
    values: members.flatMap(({ values }) => values),
    patterns: () => members.flatMap((member) => member.patterns()),
  });
  const leaves = () => union(some(1, 2, () => pick(LEAVES)));

  function tuple(depth) {
    const items = some(1, 2, () => type(depth));
    return {
      text: `[${items.map(({ text }) => text)}]`,
      values: product(items.map(({ values }) => values)).map((each) => `[${each}]`),
      patterns: () => [
        `[${items.map(patternOf)}]`,
        `[${patternOf(items[0])}, ...]`,
        `[..., ${patternOf(items.at(-1))}]`,
      ],
    };
  }

  function list() {
    const item = pick(LEAVES.filter(({ values }) => values.length <= 2));
    return {
      text: `${item.text}[]`,
      values: some(5, 5, (length) => product(Array(length).fill(item.values)))
        .flat()
        .map((each) => `[${each}]`),
      patterns: () => [
        "[]",
        `[${some(1, 2, () => patternOf(item))}]`,
        `[${patternOf(item)}, ...]`,
        `[..., ${patternOf(item)}]`,
      ],
    };
  }

  function tagged(depth, tag) {
    const [inner, optional] = [type(depth), dice.between(0, 2) === 0];
    return {
      text: `{ k: "${tag}", v${optional ? "?" : ""}: ${inner.text} }`,
      values: [
        ...inner.values.map((v) => `{ k: "${tag}", v: ${v} }`),
        ...(optional ? [`{ k: "${tag}" }`, `{ k: "${tag}", v: undefined }`] : []),
      ],
      patterns: () => [
        `{ k: "${tag}" }`,
        `{ k: "${tag}", v: ${patternOf(inner)} }`,
        `{ v: ${patternOf(inner)}, k: "${tag}" }`,
      ],
    };
  }

  function type(depth) {
    const roll = depth === 0 ? 0 : dice.between(0, 4);
    if (roll <= 1) return roll === 0 ? leaves() : list();
    return roll === 2 ? tuple(depth - 1) : union(some(1, 3, (index) => tagged(depth - 1, `t${index}`)));
  }

  for (;;) {
    const subject = type(2);
    const arms = some(1, 6, () => ({ pattern: patternOf(subject), guarded: dice.between(0, 7) === 0 }));
    if (subject.values.length <= 300) return { type: subject.text, values: subject.values, arms };
  }
}
