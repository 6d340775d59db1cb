// Node 24 has `using` of its own. Random programs must log the same there as they do once they are lowered, down to
// the turn of the microtask queue in which each thing happens. `for (using a = …; ; )` is left out, because there
// Node 24 disposes twice, and with `await using` it crashes.
import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { downlevelModule } from "../../src/compiler/downlevel.ts";
import { scratch } from "../support/command.js";
import { nodeOfVersion } from "../support/tools.js";
import { RUNTIME } from "./harness.js";

const PRELUDE = `
let lines, turn, made;
const log = (text) => lines.push(turn + ":" + text);
const show = (e) => (e?.name === "SuppressedError" ? "(" + show(e.error) + " over " + show(e.suppressed) + ")" : (e?.name ?? e));
const boom = () => { throw "boom" + made++; };
function make(key, then) {
  const id = made++;
  return { get [key]() { log("get" + id); return function () { log("dispose" + id + typeof this); return then(id); }; } };
}
const sync = () => make(Symbol.dispose, () => ({ then: () => log("never") }));
const failing = () => make(Symbol.dispose, (id) => { throw id; });
const later = () => make(Symbol.asyncDispose, async (id) => { await 0; log("done" + id); });
const rejecting = () => make(Symbol.asyncDispose, (id) => Promise.reject(id));
const plain = () => make(Symbol.asyncDispose, () => 1);
async function observe(program) {
  [lines, turn, made] = [[], 0, 0];
  let running = true;
  (async () => { while (running) { await 0; turn++; } })();
  await program().then((value) => log("returned " + value), (error) => log("threw " + show(error)));
  running = false;
  await new Promise((resolve) => setImmediate(resolve));
  console.log(lines.join(" "));
}
`;

const value = fc.constantFrom(
  ...["sync()", "sync()", "sync()", "failing()", "later()", "later()", "rejecting()", "plain()", "null", "undefined"],
  ...["boom()", "1"],
);
const declaration = fc
  .tuple(value, fc.boolean())
  .map(([made, waits]) => ({ made, word: waits || /later|rejecting|plain/.test(made) ? "await using" : "using" }));
const simple = fc.constantFrom("log(1);", "await 0;", "boom();", "return 1;", "break out;", "continue out;", "log(2);");

const { block } = fc.letrec((tie) => ({
  block: fc
    .array(tie("statement"), { minLength: 1, maxLength: 4 })
    .map((list) => `{ ${list.map((text, index) => text.replace(/NAME/g, `r${index}`)).join(" ")} }`),
  statement: fc.oneof(
    { maxDepth: 3 },
    { weight: 5, arbitrary: declaration.map(({ word, made }) => `${word} NAME = ${made};`) },
    declaration.map(({ word, made }) => `${word} NAME = sync(), NAMEb = ${made};`),
    { weight: 2, arbitrary: simple },
    tie("block"),
    tie("block").map((body) => `try ${body} catch (error) { log(show(error)); }`),
    tie("block").map((body) => `try ${body} finally { log("finally"); }`),
    tie("block").map((body) => `log(await (async () => { out: for (const _ of [1]) ${body} })());`),
    tie("block").map(
      (body) =>
        `for await (const _ of (async function* () { out: for (const _ of [1]) ${body.replace(/\}$/, "yield; }")} })()) break;`,
    ),
    fc.tuple(declaration, tie("block")).map(([{ word, made }, body]) => `for (${word} r of [sync(), ${made}]) ${body}`),
  ),
}));

test("lowered `using` does what Node 24's own does", () => {
  const bodies = fc.sample(block, { seed: Number(process.env.SEED ?? 1), numRuns: 1000 });
  const source =
    PRELUDE + bodies.map((body) => `await observe(async () => { out: for (const _ of [1, 2]) ${body} });`).join("\n");
  const lowered = downlevelModule(source, RUNTIME).code;
  expect(lowered).not.toMatch(/\busing\b/);

  const folder = scratch({ "native.mjs": source, "lowered.mjs": lowered });
  const logOf = (node, file) =>
    execFileSync(node, [folder.path(file)], { encoding: "utf8" })
      .trimEnd()
      .split("\n")
      .map((line, index) => `${bodies[index]} → ${line}`);
  const native = logOf(nodeOfVersion(24), "native.mjs");
  expect(native).toHaveLength(bodies.length);
  for (const node of [nodeOfVersion(24), process.execPath]) {
    const lines = logOf(node, "lowered.mjs");
    const wrong = native.flatMap((line, index) => (line === lines[index] ? [] : [{ line, lowered: lines[index] }]));
    expect(wrong.sort((a, b) => a.line.length - b.line.length).slice(0, 3)).toEqual([]);
  }
});
