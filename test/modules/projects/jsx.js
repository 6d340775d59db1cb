import { installed, tsconfig } from "./parts.js";

/** A JSX library whose elements are strings that say who made them. */
function library(name) {
  const maker = (how) => `(tag, props) => "${name}.${how}(" + (typeof tag === "function" ? tag(props) : tag) + ")"`;
  const exports = { ".": "./index.js", "./jsx-runtime": "./index.js", "./jsx-dev-runtime": "./index.js" };
  const makers = ["jsx", "jsxs", "jsxDEV", "createElement", "h"].map((how) => `export const ${how} = ${maker(how)};`);
  return installed(
    name,
    { type: "module", exports },
    { "index.js": `${makers.join("\n")} export const Fragment = "<>";` },
  );
}

const LIBRARIES = { ...library("react"), ...library("preact") };

/** The same element in a `.def`, a `.tsx` and a `.jsx` file, each of which starts with `head`. */
function inEachKind(options, head, element, prints) {
  const module = `${head}\nconsole.log(${element});`;
  const files = { "src/a.def": module, "src/b.tsx": module, "src/c.jsx": module, ...LIBRARIES };
  if (options) files["tsconfig.json"] = tsconfig(options);
  return {
    files: { ...files, "src/main.def": 'import "./a.def"; import "./b"; import "./c"' },
    prints: [prints, prints, prints].join("\n"),
  };
}

export const jsx = {
  "JSX is for React's automatic runtime by default": inEachKind(undefined, "", "<><a /><b /></>", "react.jsxs(<>)"),
  "JSX follows jsxImportSource": inEachKind(
    { jsx: "react-jsxdev", jsxImportSource: "preact" },
    "",
    "<a />",
    "preact.jsxDEV(a)",
  ),
  "JSX that tsc would preserve is lowered too": inEachKind({ jsx: "preserve" }, "", "<a />", "react.jsx(a)"),
  "JSX follows jsxFactory": inEachKind(
    { jsx: "react", jsxFactory: "h", jsxFragmentFactory: "Fragment" },
    'import { h, Fragment } from "preact";',
    "<></>",
    "preact.h(<>)",
  ),
  "a file's comment outranks its tsconfig.json": inEachKind(
    { jsx: "react-jsx" },
    '/** @jsx ui.h */\nimport * as ui from "preact";',
    "<a />",
    "preact.h(a)",
  ),
  "the dialect works in and around an element": {
    files: {
      "src/main.def": `/** @jsxImportSource preact */
        deference Page = ({ items }) => items.join()
        def view() { using nothing = null; return <Page items={[n for n of 1 to 2]} /> }
        console.log(view())`,
      ...LIBRARIES,
    },
    prints: "preact.jsx(1,2)",
  },
  "a missing JSX runtime is shown at the first element": {
    files: { "src/main.def": "const a = 1\nconsole.log(<p />)" },
    ways: ["run", "bundle"],
    fails: ["import-missing", "src/main.def", "<p"],
  },
};
