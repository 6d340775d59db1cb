import { BUILDS, installed } from "./parts.js";

const RESOURCE = '{ [Symbol.dispose]() { console.log("closed") } }';

const TASK = `function task() { class Box {}; const twice = (n) => n * 2; function inner() {}; return [twice(2), Box.name, inner.name] }
  console.log(new Function("return (" + task + ")()")())`;

const MARKED = `exports.__esModule = true; exports.default = "inner";
  exports.beside = require("node:fs").readFileSync(__dirname + "/beside.txt", "utf8");
  exports.file = require("node:path").basename(__filename);
  exports.computed = require(["node", "os"].join(":")).EOL.length > 0;`;

const commonJs = (flags, ways) => ({
  files: {
    "src/main.def":
      'import old from "old"; import own from "./own.cjs"\nconsole.log(old.default, old.beside, old.file, old.computed, own.default)',
    "src/own.cjs": 'exports.__esModule = true; exports.default = "own";',
    ...installed("old", {}, { "index.js": MARKED, "beside.txt": "beside" }),
  },
  flags,
  ways,
  prints: "inner beside index.js true own",
});

export const lowering = {
  "using and decorators work in functions that a cycle calls early": {
    files: {
      "src/main.def": `import "./a.ts"
        export function first() { using file = ${RESOURCE}; return new (class { @((m) => () => m() + 1) one() { return 1 } })().one() }`,
      "src/a.ts": `import "./early.def";
        export function second(): string { using file = ${RESOURCE}; @((c: unknown) => c) class Late {}; return Late.name; }`,
      "src/early.def":
        'import { first } from "./main.def"; import { second } from "./a.ts"\nconsole.log(first(), second())',
    },
    prints: "closed\nclosed\n2 Late",
  },
  "and at the top of a module that is imported lazily": {
    files: {
      "src/main.def": `console.log("first")
        for (const lazy of [await import("./a.def"), await import("./b.ts")]) console.log(lazy.size, lazy.Box.name, lazy.default())`,
      "src/a.def": `using file = ${RESOURCE}\nexport const size = 1\nexport @((c) => c) class Box {}\nexport default def get() = size`,
      "src/b.ts": `await using file = ${RESOURCE};\nexport let size: number = 2;\nexport class Box {}\nexport default () => size;`,
    },
    prints: "first\nclosed\nclosed\n1 Box 1\n2 Box 2",
  },
  "a function's text runs elsewhere, whatever else its file holds": {
    files: {
      "src/main.def": `import "./a.ts"\nusing unrelated = null\n${TASK}`,
      "src/a.ts": `export @((c: unknown) => c) class Box {}\nenum Unrelated {}\n${TASK}`,
    },
    prints: "[ 4, 'Box', 'inner' ]\n[ 4, 'Box', 'inner' ]",
  },
  "CommonJS means what it means to Node": commonJs([]),
  "CommonJS means the same in a minified script": commonJs(["--format", "cjs", "--minify"], ["bundle"]),
  "a target takes away neither attributes nor import() nor import.meta": {
    files: {
      "src/main.def": `import "./a.ts"; import data from "./a.json" with { type: "json" }
        import("./b.def").then(({ b }) => console.log(data, b, import.meta.url.slice(0, 5)))`,
      "src/a.ts": 'import("node:path").then(({ extname }) => extname(import.meta.url));',
      "src/b.def": "export const b = 2",
      "src/a.json": "1",
    },
    flags: ["--target", "es2015"],
    ways: BUILDS,
    warns: ["kept-for-target", "src/main.def", "import.meta"],
    prints: "1 2 file:",
  },
  "a bundle that is a script still has import.meta.url": {
    files: { "src/main.def": "console.log(import.meta.url.slice(0, 5), typeof import.meta.dirname)" },
    flags: ["--format", "cjs"],
    ways: ["bundle"],
    prints: "file: string",
  },
  "a target with no class fields keeps names, and leaves other functions able to run elsewhere": {
    files: {
      "src/main.def": `import Anonymous, { Box, held } from "./a.def"
        class Own { static make = () => new Own(); #hidden = function () {}; hidden() { return this.#hidden } }
        console.log(Anonymous.name, Box.name, held.Inner.name, held.list[0].name, Own.name, Own.make.name, Own.make().hidden().name)
        ${TASK}`,
      "src/a.def": `export default class { static a = 1 }
        export @((c) => c) class Box { accessor size = 2 }
        export const held = { Inner: class { static b }, list: [class { static c }] }`,
    },
    flags: ["--target", "es2020"],
    prints: "default Box Inner  Own make #hidden\n[ 4, 'Box', 'inner' ]",
  },
  "plain JavaScript is lowered too": {
    files: {
      "src/main.def": 'import "./a.js"; import "./b.mjs"',
      "src/a.js": `export {}; { using file = ${RESOURCE} }`,
      "src/b.mjs": "/** @type {1} */ @((c, { name }) => console.log(name)) class Box { accessor size }",
    },
    prints: "closed\nBox",
  },
};
