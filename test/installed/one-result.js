// Small projects, each of which some tool would read in its own way. All are folders of one program, which must print
// the same however it is run or built.
import { expect } from "vitest";
import { userProject } from "../support/user-project.js";

const tsconfig = (compilerOptions) => JSON.stringify({ compilerOptions });

const TINY_JSX = tsconfig({ jsx: "react-jsx", jsxImportSource: "tiny" });

const marked = (value) => `exports.__esModule = true; exports.default = "${value}"; exports.named = "named";`;

const PACKAGES = {
  "node_modules/old/package.json": `{ "name": "old" }`,
  "node_modules/old/index.js": marked("inner"),
  "node_modules/other/package.json": `{ "name": "other" }`,
  "node_modules/other/index.js": marked("whole"),
  "node_modules/tiny/package.json": `{ "name": "tiny", "type": "module", "exports": { "./jsx-runtime": "./jsx.js", "./jsx-dev-runtime": "./jsx.js" } }`,
  "node_modules/tiny/jsx.js": `export const jsx = (tag, { children }) => [tag, children];\nexport { jsx as jsxs, jsx as jsxDEV };`,
};

const USES_COMMONJS = `import old, { named } from "old";
  import * as whole from "other";
  export { default as again } from "old";
  export default [typeof old, old.default, named, whole.default.default, whole.named];`;

/** The default export of each `main.def` must be `gives`. */
export const PROJECTS = {
  typescript: {
    gives: [1, "Green", 3, 6, "x"],
    files: {
      "main.def": `import { Colour, Point, Maths } from "./shapes.ts";
        import { letter } from "./letter.mts";
        export default [Colour.Green, Colour[1], new Point(3).x, Maths.double(3), letter];`,
      "shapes.ts": `import { Unused } from "./only-types.ts";
        export enum Colour { Red, Green }
        export class Point { constructor(public x: number, _?: Unused) {} }
        export namespace Maths { export const double = (n: number) => n * 2; }`,
      "only-types.ts": `export interface Unused {}\nthrow new Error("An import of types was kept");`,
      "letter.mts": `export const letter = "x" as string;`,
    },
  },
  tsconfig: {
    gives: [[], "legacy greet"],
    files: {
      "tsconfig.json": tsconfig({ target: "es2020", experimentalDecorators: true }),
      "main.def": `import { Bare, seen } from "./bare.ts";\nexport default [Object.keys(new Bare()), seen];`,
      "bare.ts": `export let seen = "";
        const note = (_: object, key: unknown) => void (seen = "legacy " + key);
        export class Bare { field?: string; @note greet() {} }`,
    },
  },
  resolving: {
    gives: ["bare", "index", "source", "alias", "aliased def"],
    files: {
      "tsconfig.json": tsconfig({ paths: { "@/*": ["./lib/*"] } }),
      "main.def": `import bare from "./lib/bare";
        import index from "./lib";
        import source from "./lib/source.js";
        import alias from "@/alias";
        import aliased from "@/aliased.def";
        export default [bare, index, source, alias, aliased];`,
      "lib/bare.ts": `export { default } from "./deeper";`,
      "lib/deeper.ts": `export default "bare" as string;`,
      "lib/index.ts": `export default "index" as string;`,
      "lib/source.ts": `export default "source" as string;`,
      "lib/alias.ts": `export default "alias" as string;`,
      "lib/aliased.def": `export default (deference to "aliased def").value;`,
    },
  },
  namesakes: {
    gives: ["typescript", "javascript"],
    files: {
      "main.def": `import both from "./both";\nimport exact from "./both.js";\nexport default [both, exact];`,
      "both.ts": `export default "typescript" as string;`,
      "both.js": `export default "javascript";`,
    },
  },
  "one-copy": {
    gives: [true, true],
    files: {
      "package.json": `{ "name": "own", "type": "module", "imports": { "#store": "./store.def" }, "exports": "./store.def" }`,
      "main.def": `import { store as a } from "#store";
        import { store as b } from "own";
        import { store } from "./store.def";
        export default [a === store, b === store];`,
      "store.def": `export const store = deference to 1;`,
    },
  },
  "commonjs-from-module": {
    gives: ["object", "inner", "named", "whole", "named"],
    files: { "main.def": USES_COMMONJS, "package.json": `{ "type": "module" }` },
  },
  "commonjs-from-typeless": {
    gives: ["object", "inner", "named", "whole", "named"],
    files: { "main.def": USES_COMMONJS, "package.json": "{}" },
  },
  "own-commonjs": {
    gives: "local",
    files: {
      "main.def": `import local from "./local.cjs";\nexport default local.default;`,
      "local.cjs": marked("local"),
    },
  },
  lowering: {
    gives: ["used", "disposed", "HELLO", 4],
    files: {
      "main.def": `import { log } from "./cycle.def";
        export def early(events) {
          using resource = { [Symbol.dispose]: () => events.push("disposed") };
          events.push("used");
        }
        const loud = (method) => () => method().toUpperCase();
        class Greeter { @loud greet() { return "hello"; } }
        function task() { const twice = (n) => n * 2; return twice(2); }
        export default [...log, new Greeter().greet(), new Function("return (" + task + ")()")()];`,
      "cycle.def": `import { early } from "./main.def";\nexport const log = [];\nearly(log);`,
    },
  },
  jsx: {
    gives: ["ul", ["li", [1, 2]]],
    files: { "tsconfig.json": TINY_JSX, "main.def": `export default <ul><li>{[n for n of 1 to 2]}</li></ul>;` },
  },
  tsx: {
    gives: ["p", "neighbour"],
    files: {
      "tsconfig.json": TINY_JSX,
      "main.def": `export { default } from "./note.tsx";`,
      "note.tsx": `export default (<p>neighbour</p>) as unknown;`,
    },
  },
};

/** A project whose `src/main.def` prints what each of the projects gives, and that text. */
export function programOf({ files, tools, except = [] }) {
  const projects = Object.entries(PROJECTS).filter(([name]) => !except.includes(name));
  const sources = projects.flatMap(([name, { files }]) =>
    Object.entries(files).map(([file, text]) => [`src/${name}/${file}`, text]),
  );
  const main = projects.map(
    ([name], index) =>
      `import p${index} from "./${name}/main.def";\nconsole.log("${name}", JSON.stringify(p${index}));`,
  );
  return {
    project: userProject(
      { ...PACKAGES, ...Object.fromEntries(sources), "src/main.def": main.join("\n"), ...files },
      { tools },
    ),
    expected: projects.map(([name, { gives }]) => `${name} ${JSON.stringify(gives)}\n`).join(""),
  };
}

/** `build` and `run` are arguments to Node. */
export async function expectOneResult({ build, run = ["dist/main.js"], ...tool }) {
  const { project, expected } = programOf(tool);
  const built = build && (await project.node(build));
  expect(built?.code ?? 0, built?.all).toBe(0);
  const { stdout, stderr } = await project.node(run);
  expect(stdout, stderr).toBe(expected);
}
