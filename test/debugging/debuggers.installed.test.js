import { EventEmitter, once } from "node:events";
import { readFile } from "node:fs/promises";
import { expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";
import { userProject } from "../support/user-project.js";
import { startVite, useBrowser, viteConfig } from "../support/vite-server.js";
import { debugProgram, PROGRAM, STOPS } from "./debugger.js";

const newPage = useBrowser();

async function readMap(url) {
  return url.protocol === "file:" ? readFile(url, "utf8") : (await fetch(url)).text();
}

function expectEveryStop(stops) {
  for (const [line, variables] of Object.entries(STOPS)) {
    expect.soft(stops[line], line).toMatchObject(variables);
  }
}

/** Connects to the inspector of a process that was started with `--inspect-brk`, as an editor does. */
async function attach(running) {
  const socket = new WebSocket(/ws:\S+/.exec(await running.until(/ws:\S+\s/))[0]);
  onTestFinished(() => socket.terminate());
  await once(socket, "open");
  const session = new EventEmitter();
  socket.on("message", (text) => {
    const message = JSON.parse(text);
    session.emit(message.method ?? `reply ${message.id}`, message.params ?? message);
  });
  let sent = 0;
  session.send = async (method, params) => {
    socket.send(JSON.stringify({ id: ++sent, method, params }));
    const [{ result, error }] = await once(session, `reply ${sent}`);
    if (error) throw new Error(`${method}: ${error.message}`);
    return result;
  };
  return session;
}

test.for([
  ["deference/register", ["--import", "deference/register", "program.def"]],
  ["deference run", ["node_modules/deference/dist/cli.js", "run", "program.def"]],
  ["the output of deference build", ["dist/program.js"]],
])("Node's inspector stops on .def lines under %s", async ([, args]) => {
  const project = userProject({ "program.def": PROGRAM });
  if (args[0].startsWith("dist")) await project.deference(["build", "program.def", "-o", "dist"]);
  const session = await attach(project.startNode(["--inspect-brk=127.0.0.1:0", ...args]));
  const start = () => session.send("Runtime.runIfWaitingForDebugger");
  expectEveryStop(await debugProgram(session, { start, readMap }));
});

test("Chromium stops on .def lines of a Vite page", async () => {
  const project = userProject({
    "vite.config.js": viteConfig(),
    "index.html": `<!doctype html><script type="module" src="/program.def"></script>`,
    "program.def": PROGRAM,
  });
  const { url } = await startVite(project);
  const page = await newPage();
  const session = await page.context().newCDPSession(page);
  const start = () => page.goto(url, { waitUntil: "commit" });
  expectEveryStop(await debugProgram(session, { start, readMap }));
});
