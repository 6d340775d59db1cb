// What a module says about files and about its own place, which a build moves.
import { BUILDS, installed, tsconfig } from "./parts.js";

const leftBehind = (setUp, path, file) => ({
  files: {
    "src/main.def": `import "./${file.slice(4)}"`,
    [file]: `${setUp}\nglobalThis.path = ${path}`,
    "src/data/a.txt": "",
  },
  ways: file.endsWith(".cjs") ? ["build"] : BUILDS,
  warns: ["file-left-behind", file, path],
});

export const places = {
  "import() finds one copy through a URL, a choice, and folders below its own": {
    files: {
      "src/main.def": `import { a } from "./a.def"
        const [name, other] = ["a", "deep"]
        const all = await Promise.all([
          import(new URL("./a.def", import.meta.url)),
          import(new URL(\`./\${name}.def\`, import.meta.url).href),
          import(import.meta.resolve("./a.def")),
          import(name ? "./b.ts" : "./a.def"),
          import(\`./\${other}/\${name}.def\`),
        ])
        console.log(all.map((each) => each.a === a).join())`,
      "src/a.def": "export const a = {}",
      "src/b.ts": 'export * from "./a.def";',
      "src/deep/a.def": 'export * from "../a.def"',
    },
    prints: "true,true,true,true,true",
  },
  "createRequire finds one copy, under any name": {
    files: {
      "src/main.def": `import { createRequire } from "node:module"; import a from "./lib/a.cjs"; import "./lib/more.def"
        const require = createRequire(import.meta.url), load = createRequire(import.meta.url)
        console.log(require("./lib/a.cjs") === a, load("./b.json"), createRequire(import.meta.url)("dep"))`,
      "src/lib/more.def": `import { createRequire } from "node:module"
        const load = createRequire(import.meta.url), name = "c"
        console.log(load(\`./data/\${name}.json\`), load(name ? "./data/c.json" : "../b.json"))`,
      "src/lib/a.cjs": "module.exports = {};",
      "src/lib/data/c.json": "1",
      "src/b.json": "2",
      ...installed("dep", {}, { "index.js": "module.exports = 3;" }),
    },
    prints: "1 1\ntrue 2 3",
  },
  "a package's require starts from its own folder, whatever it is given": {
    files: {
      "src/main.def": 'import old from "old"\nconsole.log(old)',
      ...installed(
        "old",
        {},
        {
          "index.js": `const name = ["./oth", "er.js"].join("");
            const shadowed = (require) => require(name);
            if (typeof require === "function") module.exports = [require(name), require(require.resolve("./other")), shadowed(String)];`,
          "other.js": "module.exports = 5;",
        },
      ),
    },
    prints: "[ 5, 5, './other.js' ]",
  },
  "import.meta.resolve finds a data file through #imports": {
    files: {
      "package.json": JSON.stringify({ type: "module", imports: { "#text": "./src/a.txt" } }),
      "src/main.def": `import { readFileSync } from "node:fs"
        console.log(readFileSync(new URL(import.meta.resolve("#text")), "utf8"))`,
      "src/a.txt": "text",
    },
    prints: "text",
  },
  ...Object.fromEntries(
    ["dist", "lib"].map((outDir) => [
      `maps that name the output in ${outDir} lead to its source`,
      {
        files: {
          "package.json": JSON.stringify({
            name: "app",
            type: "module",
            exports: `./${outDir}/a.js`,
            imports: { "#*": `./${outDir}/*.js` },
          }),
          "tsconfig.json": tsconfig({ module: "nodenext", rootDir: "src", outDir }),
          "src/main.def":
            'import a from "#a"; import same from "app"; import b from "#b"\nconsole.log(a === same, b === a)',
          "src/a.ts": "export default {};",
          "src/b.ts": 'export { default } from "./a.js";',
        },
        prints: "true true",
      },
    ]),
  ),
  "a build warns of a map that names output which it will not write": {
    files: {
      "package.json": JSON.stringify({ type: "module", imports: { "#a": "./dist/a.js" } }),
      "src/main.def": 'import "#a"',
    },
    ways: ["build"],
    warns: ["import-unresolved", "src/main.def", '"#a"'],
  },
  "a build warns of a file that is joined to import.meta.dirname": leftBehind(
    'import { join } from "node:path"',
    'join(import.meta.dirname, "data", "a.txt")',
    "src/a.def",
  ),
  "or to a variable that holds the module's folder": leftBehind(
    'import path from "node:path"; import url from "node:url"\nconst file = url.fileURLToPath(import.meta.url), here = path.dirname(file)',
    "`${here}/data/${process.pid}`",
    "src/a.def",
  ),
  "or to its URL": leftBehind('const here = new URL(".", import.meta.url)', 'new URL("data/a.txt", here)', "src/a.def"),
  "or to __dirname": leftBehind("", '__dirname + "/data/a.txt"', "src/a.cjs"),
  "but not of one that the output still finds": {
    files: {
      "src/main.def": `import { readFileSync } from "node:fs"; import { join } from "node:path"
        const read = (path) => readFileSync(path, "utf8"), carried = new URL("./b.txt", import.meta.url)
        console.log(read(join(import.meta.dirname, "../a.txt")), read(join(import.meta.dirname, "b.txt")))`,
      "a.txt": "a",
      "src/b.txt": "b",
    },
    ways: BUILDS,
    prints: "a b",
  },
  ...Object.fromEntries(
    ["import.meta.url === process.argv[1]", "import.meta.main", "new Worker(new URL(import.meta.url))"].map((use) => [
      `a bundle warns that ${use} speaks of its entry`,
      {
        files: {
          "src/main.def": `import { a } from "./a.def"\nconsole.log(typeof a)\nexport const b = () => ${use}`,
          "src/a.def": `export const a = () => ${use}`,
        },
        ways: ["bundle"],
        warns: ["bundle-has-one-place", "src/a.def", use],
      },
    ]),
  ),
};
