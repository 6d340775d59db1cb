import { BUILDS, installed, tsconfig } from "./parts.js";

const says = (word) => `export default "${word}";`;

/** A program that prints the default export of each specifier. */
const importing = (...specifiers) =>
  `${specifiers.map((specifier, index) => `import v${index} from "${specifier}"\n`).join("")}
  console.log(${specifiers.map((_, index) => `v${index}`)})`;

export const resolving = {
  "Node's rule comes before TypeScript's": {
    files: {
      "tsconfig.json": tsconfig({ paths: { dep: ["./src/a.ts"], absent: ["./none.ts", "./src/a.ts"] } }),
      "src/main.def": importing("./a.js", "./a", "dep", "absent"),
      "src/a.js": says("js"),
      "src/a.ts": says("ts"),
      ...installed("dep", { type: "module", main: "index.js" }, { "index.js": says("package") }),
    },
    prints: "js ts package ts",
  },
  "TypeScript's completions are all tried": {
    files: {
      "tsconfig.json": tsconfig({ baseUrl: "src", rootDirs: ["src", "generated"] }),
      "src/main.def": importing("./a.config", "./b.mjs", "./c/", "./d.js", "e/f", "./g", "./c/up", "dep/deep"),
      "src/a.config.ts": says("a"),
      "src/b.mts": says("b"),
      "src/c/index.tsx": says("c"),
      "src/c/up.ts": 'export { default } from ".";',
      "src/d.tsx": says("d"),
      "src/e/f.js": says("f"),
      "generated/g.ts": says("g"),
      ...installed("dep", {}, { "deep/index.js": 'module.exports = "deep";' }),
    },
    prints: "a b c d f g c deep",
  },
  "import() and import.meta.resolve follow the same rule": {
    files: {
      "tsconfig.json": tsconfig({ paths: { "@/*": ["./src/*"] } }),
      "src/main.def": `console.log((await import("@/a")).default, (await import(import.meta.resolve("./b.js"))).default)`,
      "src/a.ts": says("a"),
      "src/b.ts": says("b"),
    },
    prints: "a b",
  },
  "JSON needs no attribute, and is loaded once": {
    files: {
      "src/main.def": `import plain, { size } from "./a.json"
        import { same } from "./b.ts"
        console.log(size, same === plain, (await import("./a.json")).default === plain)`,
      "src/b.ts": 'export { default as same } from "./a.json" with { type: "json" };',
      "src/a.json": '{ "size": 1 }',
    },
    prints: "1 true true",
  },
  "a .def file is named in full": {
    files: { "src/main.def": 'import "./a"', "src/a.def": "" },
    fails: ["import-missing", "src/main.def", '"./a"'],
  },
  "and so it is in an alias": {
    files: {
      "tsconfig.json": tsconfig({ paths: { "@/*": ["./src/*"] } }),
      "src/main.def": 'import "@/a"',
      "src/a.def": "",
    },
    fails: ["import-missing", "src/main.def", '"@/a"'],
  },
  "a module is one module by every name": {
    files: {
      "package.json": JSON.stringify({
        name: "@own/app",
        type: "module",
        exports: { "./store": "./src/store.ts" },
        imports: { "#store": { node: "./src/store.ts" }, "#src/*": "./src/*.js", "#dep": "dep" },
      }),
      "tsconfig.json": tsconfig({ paths: { "@/*": ["./src/*"] } }),
      "src/main.def": `${importing("./store.ts", "./store", "#store", "#src/store", "@own/app/store", "@/store", "./link/store.js")}
        import a from "#dep"; import b from "dep"; import c from "../node_modules/dep/index.js"
        console.log(a, b, c)`,
      "src/store.ts": "export default (globalThis.stores = (globalThis.stores ?? 0) + 1);",
      ...installed("dep", {}, { "index.js": "module.exports = globalThis.deps = (globalThis.deps ?? 0) + 1;" }),
    },
    links: { "src/link": "src" },
    prints: "1 1 1 1 1 1 1\n1 1 1",
  },
  "a package of the workspace may be source, and keeps its own packages": {
    files: {
      "src/main.def": importing("sibling", "../packages/sibling/index.def", "dep"),
      ...installed("dep", {}, { "index.js": 'module.exports = "outer";' }),
      ...installed("dep", {}, { "index.js": 'module.exports = "inner";' }, "packages/sibling/node_modules/dep"),
      ...installed(
        "sibling",
        { type: "module", exports: "./index.def", imports: { "#count": "./count.ts" } },
        {
          "index.def": 'import dep from "dep"; import count from "#count"\nexport default dep + count()',
          "count.ts": "let n = 0; export default () => ++n;",
        },
        "packages/sibling",
      ),
    },
    links: { "node_modules/sibling": "packages/sibling" },
    prints: "inner1 inner1 outer",
  },
  "an unbundled build warns of a package that ships source": {
    files: { "src/main.def": 'import "raw"', ...installed("raw", { exports: "./index.def" }, { "index.def": "" }) },
    ways: ["build"],
    warns: ["package-not-built", "src/main.def", '"raw"'],
  },
  "workers and data files come along": {
    files: {
      "src/main.def": `import { once } from "node:events"; import { Worker } from "node:worker_threads"
        import { read, where } from "./deep/files.ts"
        console.log(read("a"), (await once(new Worker(where), "message"))[0])`,
      "src/deep/files.ts": `import { readFileSync } from "node:fs";
        export const read = (name: string) => readFileSync(new URL(\`./texts/\${name}.txt\`, import.meta.url), "utf8");
        export const where = new URL("../jobs/job.def", import.meta.url);`,
      "src/deep/texts/a.txt": "text",
      "src/jobs/job.def": `import { readFileSync } from "node:fs"; import { parentPort } from "node:worker_threads"
        import { Unit } from "./unit"
        parentPort.postMessage(readFileSync(new URL("../../data.bin", import.meta.url)).length + Unit.Bytes)`,
      "src/jobs/unit.ts": 'export enum Unit { Bytes = "B" }',
      "data.bin": "123",
    },
    prints: "text 3B",
  },
  "import() of a template finds each file in its folder": {
    files: {
      "tsconfig.json": tsconfig({ paths: { "@/*": ["./src/*"] } }),
      "src/main.def": `import { marks } from "./parts/a.def"
        const [a, b, c] = ["a", "deep/b", "c"]
        const all = [import(\`./parts/\${a}.def\`), import(\`./parts/\${b}\`), import("@/parts/" + c + ".json")]
        const [first, second, third] = await Promise.all(all)
        console.log(first.marks === marks, second.default, third.default)
        await import(\`./parts/\${c}.def\`).catch(() => console.log("absent"))`,
      "src/parts/a.def": "export const marks = []",
      "src/parts/deep/b.ts": says("b"),
      "src/parts/c.json": "[3]",
    },
    prints: "true b [ 3 ]\nabsent",
  },
  "a build warns of an import() that it cannot follow": {
    files: { "src/main.def": "export def load(path) = import(path + 1)" },
    ways: BUILDS,
    warns: ["import-not-followed", "src/main.def", "path + 1"],
  },
  "a build warns of a URL that leads nowhere": {
    files: { "src/main.def": 'export const url = new URL("./absent.txt", import.meta.url)' },
    ways: BUILDS,
    warns: ["url-may-fail", "src/main.def", '"./absent'],
  },
  "a type that is imported as a value is shown at its name": {
    files: {
      "src/main.def": 'console.log("ran")\nimport { unit, Shape as Form } from "./all.ts"\nlet a: Form = unit',
      "src/all.ts": 'export * from "./shapes.def";',
      "src/shapes.def": "export interface Shape {}\nexport const unit = 1",
    },
    fails: ["not-exported", "src/main.def", "Shape"],
  },
  "so is a type that is re-exported as one": {
    files: {
      "src/main.def": 'import "./all.def"',
      "src/all.def": 'export { Size } from "./a"',
      "src/a.ts": "export type Size = 1;",
    },
    fails: ["not-exported", "src/all.def", "Size"],
  },
  "and a default export that is not there": {
    files: { "src/main.def": 'import thing from "./a.js"\nthing()', "src/a.js": "export const other = 1;" },
    fails: ["not-exported", "src/main.def", "thing"],
  },
  "and a name that two export * lines both bring": {
    files: {
      "src/main.def": 'import { shared, twice } from "./all.def"',
      "src/all.def": 'export * from "./a.def"\nexport * from "./b.def"',
      "src/a.def": "export const twice = 1, shared = 2",
      "src/b.def": 'export const twice = 1\nexport { shared } from "./a.def"',
    },
    fails: ["not-exported", "src/main.def", "twice"],
  },
  ...Object.fromEntries(
    [
      ["source deep inside", "./c.def"],
      ["an import with no extension", "./c"],
    ].map(([what, specifier]) => [
      `an unbundled build warns of a package with ${what}`,
      {
        files: {
          "src/main.def": 'import "raw"',
          ...installed(
            "raw",
            { type: "module" },
            { "index.js": 'import "./b.js";', "b.js": `import "${specifier}";`, "c.def": "", "c.js": "" },
          ),
        },
        ways: ["build"],
        warns: ["package-not-built", "src/main.def", '"raw"'],
      },
    ]),
  ),
  "a project's own sideEffects drop nothing from its program": {
    files: {
      "package.json": JSON.stringify({ type: "module", sideEffects: false }),
      "src/main.def": 'import "./a.def"; import "./b.js"',
      "src/a.def": 'console.log("a")',
      "src/b.js": 'console.log("b");',
    },
    prints: "a\nb",
  },
  ...Object.fromEntries(
    ["dep/hidden", "#none"].map((specifier) => [
      `${specifier}, which no map has, is shown at the import`,
      {
        files: {
          "src/main.def": `import "${specifier}"`,
          ...installed("dep", { exports: "./a.js" }, { "a.js": "", "hidden.js": "" }),
        },
        ways: ["run", "bundle"],
        fails: ["import-missing", "src/main.def", '"'],
      },
    ]),
  ),
};
