import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { inspect } from "../../../src/compiler/compile.ts";
import { rolled } from "../dice.js";
import { randomElement } from "../jsx/elements.js";
import { sourceOf } from "../meaning/print/index.js";
import { randomProgram } from "../meaning/programs.js";
import { shorterSources, tokenise, VOCABULARY } from "./tokens.js";

const FOLDERS = ["fixtures", "examples"].map((path) => new URL(`../../../${path}/`, import.meta.url));

/** A file's statements, one by one. A file that does not parse is one piece. */
function statementsOf(source) {
  try {
    return JSON.parse(inspect(source, "ast")).body.map(({ start, end }) => source.slice(start, end));
  } catch (error) {
    if (error.name !== "CompileError") throw error;
    return [source];
  }
}

const fixtures = FOLDERS.flatMap((folder) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith(".def"))
    .sort()
    .map((path) => readFileSync(new URL(path, folder), "utf8")),
);
const smallPrograms = rolled((dice) => sourceOf(randomProgram(dice, dice.between(1, 4))), shorterSources);

const smallElements = rolled((dice) => `x = ${randomElement(dice, dice.between(1, 2)).source}`, shorterSources);

const files = fixtures.map(tokenise);
const statements = [...new Set(fixtures.flatMap(statementsOf))].map(tokenise).filter(({ length }) => length < 100);
const generated = [smallPrograms, smallElements]
  .flatMap((cases) => fc.sample(cases, { seed: 1, numRuns: 1000 }))
  .map(tokenise);

const MUTATIONS = [
  (tokens, at) => tokens.toSpliced(at, 1),
  (tokens, at, dice) => tokens.toSpliced(at, dice.between(2, 6)),
  (tokens, at) => tokens.toSpliced(at, 0, ` ${tokens[at]}`),
  (tokens, at) => tokens.toSpliced(at, 2, ...tokens.slice(at, at + 2).reverse()),
  (tokens, at) => tokens.slice(0, at),
  (tokens, at) => tokens.toSpliced(at, 0, "\n"),
  (tokens, at, dice) => tokens.toSpliced(at, 0, ` ${dice.pick(VOCABULARY)} `),
  (tokens, at, dice) => tokens.with(at, ` ${dice.pick(VOCABULARY)} `),
  (tokens, at, dice) => tokens.with(at, ` ${dice.pick(tokens)}`),
  (tokens, at, dice) => {
    const donor = dice.pick(statements);
    const start = dice.between(0, donor.length - 1);
    return tokens.toSpliced(at, dice.between(0, 2), ...donor.slice(start, start + dice.between(1, 8)));
  },
];

function mutate(dice, seed) {
  let tokens = seed;
  for (let count = dice.pick([1, 1, 1, 2, 3]); count > 0 && tokens.length > 0; count--)
    tokens = dice.pick(MUTATIONS)(tokens, dice.between(0, tokens.length - 1), dice);
  return tokens.join("");
}

/** Mostly short ones, where a change is likelier to meet something new and is quicker to check. */
const seedOf = (dice) => dice.pick(dice.chance(0.02) ? files : dice.chance(0.9) ? statements : generated);

export const mutations = rolled((dice) => mutate(dice, seedOf(dice)), shorterSources);

const short = [...statements, ...generated].filter((tokens) => tokens.length < 60);

/** Small enough for Ohm's interpreter. */
export const smallMutations = rolled((dice) => mutate(dice, dice.pick(short)), shorterSources);
