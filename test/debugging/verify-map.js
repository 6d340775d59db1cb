// Holds a source map to the token. The map is decoded by source-map, and the output is read by TypeScript.
import { SourceMapConsumer } from "source-map";
import ts from "typescript";
import { causesIn, treeOf, wordsOf } from "./source-words.js";

/** Every fault in the map of `code`, as a sentence. */
export async function verifyMap(source, { code, map }) {
  const starts = lineStarts(source);
  const tokens = await SourceMapConsumer.with(map, null, (consumer) =>
    tokensOf(code).map((token) => {
      const { line, column } = consumer.originalPositionFor(token);
      return { ...token, from: line === null ? undefined : starts[line - 1] + column };
    }),
  );
  const placeOf = (offset) => {
    const line = starts.findLastIndex((start) => start <= offset);
    return `${line + 1}:${offset - starts[line] + 1}`;
  };
  const tree = treeOf(source);
  const faults = map.sourcesContent?.[0] === source ? [] : ["sourcesContent is not the source"];

  // Each identifier and literal of the user's is in the output, and maps back to itself.
  // A name that is bound inside an expression is copied as `name$`.
  const copies = new Set(
    tokens.flatMap(({ from, text }) => [`${from} ${text}`, `${from} ${text.replace(/\$\d*$/, "")}`]),
  );
  for (const { start, end } of wordsOf(tree)) {
    const [text, sign, rest] = /^([-+]?)(.*)/s.exec(source.slice(start, end));
    const copy = `${start + sign.length} ${rest}`;
    if (!copies.has(copy)) faults.push(`${text} at ${placeOf(start)} has no copy that maps back to it`);
  }

  // Every other word of the output maps to the form that caused it.
  const isCause = causesIn(tree);
  for (const [index, { text, line, column, from }] of tokens.entries()) {
    const token = `${text} at ${line}:${column + 1} of the output`;
    if (from === undefined) faults.push(`${token} maps to nothing`);
    else if (!source.startsWith(text, from) && !isCause(from) && !opensCatch(tokens, index)) {
      faults.push(`${token} maps to plain JavaScript at ${placeOf(from)}`);
    }
  }
  return faults;
}

/** A generated `catch (error$)` maps to the end of the code that it guards, which coverage depends on. */
function opensCatch(tokens, index) {
  const isOpening = (at) => tokens[at]?.text === "catch" && tokens[at + 1]?.text.includes("$");
  return isOpening(index) || isOpening(index - 1);
}

/** The identifiers, literals and keywords of the output, but for the import of helpers, which no one form causes. */
function tokensOf(code) {
  const file = ts.createSourceFile("output.js", code, ts.ScriptTarget.Latest);
  const tokens = [];
  const visit = (node) => {
    if (ts.isJSDoc(node) || (ts.isImportDeclaration(node) && / as \$.*"deference\/runtime"/.test(node.getText(file))))
      return;
    if (ts.isJsxText(node)) return;
    if (ts.isMemberName(node) || ts.isLiteralExpression(node) || ts.isKeyword(node.kind)) {
      const { line, character } = file.getLineAndCharacterOfPosition(node.getStart(file));
      tokens.push({ text: node.getText(file), line: line + 1, column: character });
    } else node.getChildren(file).forEach(visit);
  };
  visit(file);
  return tokens;
}

function lineStarts(text) {
  return [0, ...[...text.matchAll(/\r\n?|[\n\u2028\u2029]/g)].map((found) => found.index + found[0].length)];
}
