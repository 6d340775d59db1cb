import { transformSync } from "esbuild";
import ts from "typescript";
import { expect, test } from "vitest";
import { compile, CompileError } from "../../dist/index.js";
import { filesOf } from "./project.js";

const compilerOptions = {
  target: "esnext",
  module: "preserve",
  verbatimModuleSyntax: true,
  alwaysStrict: false,
  ignoreDeprecations: "6.0",
};

/** Prints code afresh, without its comments, layout or spare parentheses. */
function formatted(code) {
  const printed = transformSync(code, {
    minifyWhitespace: true,
    legalComments: "none",
    ignoreAnnotations: true,
    format: "esm",
  }).code;
  return printed
    .replace(/export\s*\{\};?\s*$/, "")
    .replaceAll(";", ";\n")
    .trim();
}

/** Whether TypeScript itself finds syntax that cannot be erased. */
function isErasable(name, source) {
  const options = { noLib: true, noResolve: true, types: [], erasableSyntaxOnly: true };
  const host = {
    ...ts.createCompilerHost(options),
    getSourceFile: (path, version) => ts.createSourceFile(path, source, version),
  };
  return !ts
    .createProgram([name], options, host)
    .getSemanticDiagnostics()
    .some(({ code }) => code === 1294);
}

/** We write an enum as one object, where tsc assigns each member. So both are run and compared here, and then left out. */
function withoutEnums(source, path) {
  const file = ts.createSourceFile(path, source, "esnext");
  const enums = [];
  const visit = (node) => void (ts.isEnumDeclaration(node) ? enums.push(node) : ts.forEachChild(node, visit));
  visit(file);
  return enums.reduceRight((text, { name, members, end }) => {
    const declaration = `enum Made {${source.slice(members.pos, end)}`;
    const [ours, theirs] = [compile(declaration).code, ts.transpileModule(declaration, { compilerOptions }).outputText];
    const entries = (code) => Object.entries(new Function(`${code}; return Made`)());
    expect.soft(entries(ours), `${name.text} in ${path}`).toEqual(entries(theirs));
    return text.slice(0, source.lastIndexOf("enum", name.pos)) + `const ${name.text} = {};` + text.slice(end);
  }, source);
}

test.each([
  ["rxjs", 200],
  ["zod", 100],
  ["@tanstack/query-core", 20],
])("the sources of %s erase to the JavaScript that tsc writes", (name, fewest) => {
  let compared = 0;
  for (const [path, written] of Object.entries(filesOf(`node_modules/${name}/src`, /(?<!\.d)\.ts$/))) {
    const source = withoutEnums(written, path);
    let code;
    try {
      code = compile(source, { filename: path, sourceMap: false }).code;
    } catch (error) {
      if (!(error instanceof CompileError) || isErasable(path, source)) throw error;
      continue;
    }
    expect.soft(formatted(code), path).toBe(formatted(ts.transpileModule(source, { compilerOptions }).outputText));
    expect.soft(code.split("\n").length, path).toBe(source.split("\n").length);
    compared++;
  }
  expect(compared).toBeGreaterThanOrEqual(fewest);
});
