// Finds what was wanted by trying a few tokens where the parser stopped.
import { adviceFor } from "./hints.ts";
import type { Scene } from "./scene.ts";

const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}", "${": "}" };

/** Text that only the thing named can start with, most telling first. */
const KINDS = [
  ["var a; var b;", "a statement"],
  ["void 0 +", "an expression"],
  ["keyof void", "a type"],
  ["1 to 2", "a pattern"],
  ["a", "a name"],
  ["1", "a number"],
  ['"a"', "a string"],
];
const MARKS = ["=>", "(", "from", "of", "while", "catch", ">", "=", "{", ":", "as", ";", ","];

export function explainExpectation(scene: Scene): never {
  const { reporter, source, token } = scene;
  const opener = scene.open.at(-1);
  const closer = opener && CLOSERS[opener.text];
  const atEnd = token.text === "";
  const closes = /^[)\]}]$/.test(token.text);
  const found = atEnd ? "the end of the file" : `\`${token.text}\``;
  // The end of the file is shown just after the last token, and not on an empty line below it.
  const last = source.trimEnd().length;
  const at = atEnd ? { start: last, end: last } : token;

  if (closes && !opener && scene.accepts(";")) reporter.fail("unmatched-bracket", token, { closer: token.text });

  const kind = KINDS.find(([text]) => scene.accepts(text))?.[1];
  const canClose = closer !== undefined && scene.accepts(closer);
  const cutShort = atEnd || (closes && token.text !== closer);
  let wanted: string;
  if (canClose && cutShort) wanted = `\`${closer}\``;
  else if (kind) wanted = kind;
  else if (scene.accepts("; debugger")) wanted = "`;` or a new line";
  else if (canClose) wanted = scene.accepts(",") ? `\`,\` or \`${closer}\`` : `\`${closer}\``;
  else wanted = wantedMark(scene);

  const { hint, fix } = adviceFor(scene, wanted);
  if (opener && !hint && (cutShort || (canClose && wanted.endsWith(`\`${closer}\``)))) {
    reporter.fail("unclosed-bracket", at, { wanted, found, opener: opener.text, note: opener });
  }
  return reporter.fail("unexpected-token", at, { wanted, found, hint, fix });
}

function wantedMark(scene: Scene): string {
  // After a whole operand, `(` and `=` are always possible, and never the point.
  const marks = scene.accepts("* 1") ? [":", "=>", ";", "{", "of", ","] : MARKS;
  const found = marks.find((mark) => scene.accepts(mark));
  return found ? `\`${found}\`` : "something else";
}
