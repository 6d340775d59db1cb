import { installed, LOADERS, tsconfig } from "./parts.js";

const FIELDS = `class Base { constructor() { Object.assign(this, { size: 1 }); } }
  export class Box extends Base { size?: number; }`;

export const neighbours = {
  "TypeScript that needs code works under any type of package": {
    files: {
      "package.json": '{ "type": "commonjs" }',
      "src/main.def": `import { Suit, Card, Deck, Cost } from "./cards.ts"
        import { joker } from "./joker.mts"
        console.log(Suit[new Card(1).suit], Deck.size, Cost.High, joker)`,
      "src/cards.ts": `import { Rank } from "./rank";
        export enum Suit { Clubs, Hearts }
        export const enum Cost { High = 9 }
        export class Card { constructor(readonly suit: Suit, _?: Rank) {} }
        export namespace Deck { export const size = <number>52; }`,
      "src/rank.ts": 'export type Rank = number; throw new Error("An import of types ran");',
      "src/joker.mts": "export const joker: boolean = await true;",
    },
    prints: "Hearts 52 9 true",
  },
  "each file goes by its nearest tsconfig.json": {
    files: {
      "src/main.def": `import * as a from "./old/box"; import * as b from "./new/box"; import * as c from "./set/box"
        console.log([new each.Box().size for each of [a, b, c]])`,
      "tsconfig.json": tsconfig({ target: "ES2022" }),
      "src/old/tsconfig.json": '\ufeff{ "extends": "preset/old.json", // a comment\n }',
      "src/set/tsconfig.json": tsconfig({ useDefineForClassFields: false }, { extends: "../../tsconfig.json" }),
      ...installed("preset", {}, { "old.json": tsconfig({ target: "ES2019" }) }),
      ...{ "src/old/box.ts": FIELDS, "src/new/box.ts": FIELDS, "src/set/box.ts": FIELDS },
    },
    prints: "[ 1, undefined, 1 ]",
  },
  "a tsconfig.json of references leaves a file to the one that includes it": {
    files: {
      "tsconfig.json": JSON.stringify({ files: [], references: [{ path: "./tsconfig.app.json" }] }),
      "tsconfig.app.json": tsconfig({ target: "es2020", paths: { "~/*": ["./src/*"] } }, { include: ["src"] }),
      "src/main.def": 'import { Box } from "~/box"\nconsole.log(new Box().size)',
      "src/box.ts": FIELDS,
    },
    prints: "1",
  },
  "both kinds of decorator work in one program": {
    files: {
      "src/main.def": 'import "./legacy/a.ts"; import "./b.ts"',
      "src/legacy/tsconfig.json": tsconfig({ experimentalDecorators: true }),
      "src/legacy/a.ts": `const log = (...args: unknown[]) => console.log(args[1], args[2]);
        export class A { greet(@log name: string) {} }`,
      "src/b.ts": `const log = (_: unknown, { kind }: DecoratorContext) => console.log(kind);
        export class B { @log accessor size: number = 1; }`,
    },
    prints: "greet 0\naccessor",
  },
  "verbatimModuleSyntax keeps an unused import": {
    files: {
      "tsconfig.json": tsconfig({ verbatimModuleSyntax: true }),
      "src/main.def": 'import "./a.ts"',
      "src/a.ts": 'import { unused } from "./b.ts";',
      "src/b.ts": 'export const unused = 1; console.log("ran");',
    },
    prints: "ran",
  },
  "a .cts file is CommonJS, and can require the others": {
    files: {
      "src/main.def": `import whole from "./whole.cts"; import { named } from "./named.cjs"
        console.log(whole(), named)`,
      "src/whole.cts":
        'import path = require("node:path"); export = (): string => path.extname("a.b") + typeof __dirname;',
      "src/named.cts": `import { two } from "./two"; const { three } = require("./three.def");
        export const named: number = two + three();`,
      "src/two.ts": "export const two: number = 2;",
      "src/three.def": "export def three() { defer {}; return 3 }",
    },
    prints: ".bstring 5",
  },
  "a .ts file that was written for CommonJS keeps its require and __dirname": {
    files: {
      "package.json": "{}",
      "src/main.def": 'import { found } from "./a"; import b from "./b"\nconsole.log(found, b)',
      "src/a.ts": 'export const found = [require("./c.js").c, require("./d").d, __filename.startsWith(__dirname)];',
      "src/b.ts": "module.exports = { b: 1 as number };",
      "src/c.js": "exports.c = 2;",
      "src/d.ts": "export const d: number = 3;",
    },
    prints: "[ 2, 3, true ] { b: 1 }",
  },
  "a neighbour sees CommonJS as require gives it, where tsc would have written require": {
    files: {
      "package.json": "{}",
      "tsconfig.json": tsconfig({ module: "commonjs", esModuleInterop: true }),
      "src/main.def": `import { seen, again, inner, count } from "./a"; import marked from "marked"
        export const early = "cycle"
        console.log(seen(), again(), inner, count, marked.default)`,
      "src/a.ts": `import marked, { count, add } from "marked"; import plain, { hidden } from "plain";
        import * as whole from "plain"; import { early } from "./main.def";
        export { default as again } from "plain"; export { default as inner } from "marked"; export { count };
        export const seen = () => [marked, add(), count, plain(), ({ hidden }).hidden, whole.hidden, whole.default(), early].join();`,
      ...installed(
        "marked",
        {},
        {
          "index.js":
            'exports.__esModule = true; exports.default = "inner"; exports.count = 0; exports.add = function () { "use strict"; exports.count++; return typeof this; };',
        },
      ),
      ...installed("plain", {}, { "index.js": 'module.exports = Object.assign(() => "called", { hidden: 2 });' }),
    },
    prints: "inner,undefined,1,called,2,2,called,cycle called inner 0 inner",
  },
  "a .ts file may re-export a type without saying so": {
    files: {
      "src/main.def": 'import { unit, one } from "./index"\nconsole.log(unit, one)',
      "src/index.ts": `export { Shape, unit } from "./shapes";
        import { Size, one } from "./sizes.def";
        export { Size, one };`,
      "src/shapes.ts": "export interface Shape {}\nexport const unit = 1;",
      "src/sizes.def": "export type Size = number\nexport const one = 1",
    },
    fails: ["not-exported", "src/index.ts", "Shape"],
  },
  "TypeScript in node_modules loads": {
    files: {
      "src/main.def": 'import { Mode } from "raw"\nconsole.log(Mode.On)',
      ...installed(
        "raw",
        { main: "index.ts" },
        { "index.ts": 'export * from "./mode";', "mode.ts": "export enum Mode { On = 4 }" },
      ),
    },
    ways: [...LOADERS, "bundle"],
    prints: "4",
  },
  "a .ts file in the dialect works, with advice to rename it": {
    files: {
      "src/main.def": 'import { half } from "./half.ts"\nconsole.log(half(4))',
      "src/half.ts": "export def half(n: number) = n / 2",
    },
    warns: ["dialect-in-typescript", "src/half.ts", "def"],
    prints: "2",
  },
  "a syntax error in a neighbour is shown in its source": {
    files: {
      "src/main.def": 'import "./bad.ts"',
      "src/bad.ts": "namespace N { export const é = 1; }\nlet é: number = ;;",
    },
    fails: ["neighbour-syntax", "src/bad.ts", ";;"],
  },
  "a TypeScript entry is the main module": {
    files: {
      "src/main.ts": `import { fileURLToPath } from "node:url"; import { main } from "./other.def";
        console.log(process.argv[1] === fileURLToPath(import.meta.url), (import.meta.main ?? true) as boolean, main);`,
      "src/other.def": "export const main = import.meta.main ?? false",
    },
    entry: "src/main.ts",
    ways: [...LOADERS, "build"],
    prints: "true true false",
  },
  ...Object.fromEntries(
    ["cjs", "js", "cts", "ts"].map((extension) => [
      `a CommonJS entry named .${extension} is require.main`,
      {
        files: {
          "package.json": "{}",
          [`src/main.${extension}`]: 'console.log(require.main === module, require("./a.def").a)',
          "src/a.def": "export const a = [n for n of 1 to 2]",
        },
        entry: `src/main.${extension}`,
        ways: LOADERS,
        prints: "true [ 1, 2 ]",
      },
    ]),
  ),
  "declarations that merge are exported whole": {
    files: {
      "src/main.def":
        'import Anonymous, { Suit, deal } from "./a.ts"\nconsole.log(Suit.Hearts, Suit[0], deal.size, Anonymous.name)',
      "src/a.ts": `export enum Suit { Clubs } export enum Suit { Hearts = 5 }
        export function deal() {} export namespace deal { export const size = 7; }
        export default class {}`,
    },
    prints: "5 Clubs 7 default",
  },
  "a neighbour that was written for require finds a package that exports only for it": {
    files: {
      "package.json": '{ "type": "commonjs" }',
      "tsconfig.json": tsconfig({ module: "nodenext" }),
      "src/main.def": 'import { size } from "./a.js"; import script from "./script.js"\nconsole.log(size, script)',
      "src/a.ts": 'export { size } from "only";',
      "src/script.js": "this.sloppy = 010;",
      ...installed("only", { exports: { require: "./a.js" } }, { "a.js": "exports.size = 1;" }),
    },
    prints: "1 { sloppy: 8 }",
  },
};
