// A small source-level debugger over the DevTools protocol, which Node and Chromium both speak.
import { on } from "node:events";
import { SourceMapConsumer } from "source-map";

const INLINE = "/* here */ ";

export const PROGRAM = `def area(width, height) {
  const product = width * height;
  return product; // a def
}

def total(prices) {
  const sum = deference {
    const first = prices[0];
    return first + prices[1]; // a deference block
  };
  deference taxed =
    sum.value * prices.length; // a deference name
  return taxed;
}

def describe(event) = match (event) {
  { type: "click", at: [x, y] }
    if x > 0 => // a guard
      x + y, // a match arm
  { type: "key", key } => ${INLINE}key.toUpperCase(), // an inline breakpoint
}

def names(users) = [
  user.name // a comprehension's element
  for user, index of users
  if user.age > index // a comprehension's clause
]

def save(file) {
  const log = [];
  defer {
    const closing = file + "!";
    log.push(closing); // a defer block
  }
  defer log.push("flushed"); // a defer on one line
  log.push("saved");
}

def parse(text) = JSON.parse(text) extenuate {
  SyntaxError { name } =>
    name + text, // an extenuate arm
}

debugger;
area(3, 4);
total([5, 6]);
describe({ type: "click", at: [7, 8] });
describe({ type: "key", key: "q" });
names([{ name: "Ada", age: 36 }]);
save("notes");
parse("?");
debugger;
`;

/** Where the program must stop, by the comment on the line, and what the Variables pane must show there. */
export const STOPS = {
  "a def": { width: 3, height: 4, product: 12 },
  "a deference block": { first: 5, prices: "Array(2)" },
  "a deference name": { prices: "Array(2)" },
  "a guard": { x: 7, y: 8 },
  "a match arm": { x: 7, y: 8, event: "Object" },
  "an inline breakpoint": { key: "q" },
  "a comprehension's element": { user: "Object", index: 0 },
  "a comprehension's clause": { user: "Object", index: 0 },
  "a defer block": { closing: "notes!", log: "Array(2)" },
  "a defer on one line": { log: "Array(1)" },
  "an extenuate arm": { name: "SyntaxError", text: "?" },
};

const LINES = PROGRAM.split("\n");

/**
 * Sets a breakpoint on each commented line of PROGRAM, through the map that the script names, and runs from one
 * `debugger` statement to the other. Gives, for each line, the variables at the first stop on it.
 * `session` has `send(method, parameters)` and emits the protocol's events; `start` lets the program begin.
 */
export async function debugProgram(session, { start, readMap }) {
  const scripts = new Map();
  session.on("Debugger.scriptParsed", (script) => scripts.set(script.scriptId, script));
  const pauses = on(session, "Debugger.paused");
  await session.send("Debugger.enable");
  await start();

  const stops = {};
  let map;
  for await (const [{ callFrames, hitBreakpoints, reason }] of pauses) {
    const { location, scopeChain } = callFrames[0];
    if (hitBreakpoints?.length) {
      stops[commentAt(location, map)] ??= await variablesIn(session, scopeChain);
    } else if (map) break;
    else if (reason === "other") {
      const { url, sourceMapURL } = scripts.get(location.scriptId);
      map = await new SourceMapConsumer(await readMap(new URL(sourceMapURL, url)));
      await setBreakpoints(session, location.scriptId, map);
    }
    await session.send("Debugger.resume");
  }
  map.destroy();
  await session.send("Debugger.disable");
  return stops;
}

function commentAt({ lineNumber, columnNumber }, map) {
  const { source, line } = map.originalPositionFor({ line: lineNumber + 1, column: columnNumber });
  return source?.endsWith("program.def") ? LINES[line - 1].split("// ")[1] : undefined;
}

/** At the first place where the map puts the line's first token, or the token after `INLINE`. */
async function setBreakpoints(session, scriptId, map) {
  const source = map.sources.find((name) => name.endsWith("program.def"));
  for (const [index, text] of LINES.entries()) {
    if (!text.includes("// ")) continue;
    const column = text.includes(INLINE) ? text.indexOf(INLINE) + INLINE.length : text.search(/\S/);
    const [first] = map.allGeneratedPositionsFor({ source, line: index + 1, column });
    const location = { scriptId, lineNumber: first.line - 1, columnNumber: first.column };
    await session.send("Debugger.setBreakpoint", { location });
  }
}

async function variablesIn(session, scopeChain) {
  const variables = {};
  for (const { object } of scopeChain.filter(({ type }) => type !== "global").toReversed()) {
    const { result } = await session.send("Runtime.getProperties", { objectId: object.objectId });
    for (const { name, value } of result) variables[name] = value?.value ?? value?.description;
  }
  return variables;
}
