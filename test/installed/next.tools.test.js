// `deference/loader` under Next.js, with Turbopack.
import { once } from "node:events";
import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { placeOf } from "../support/command.js";
import { USER_ENV, userProject } from "../support/user-project.js";
import { useBrowser } from "../support/vite-server.js";

const newPage = useBrowser();

const NEXT = "node_modules/next/dist/bin/next";
const ON_LOOPBACK = ["--hostname", "127.0.0.1", "--port", "0"];

const counter = (word) => `"use client";
import { useState } from "react";
import { double } from "./actions.def";

export def Counter() {
  const [count, setCount] = useState(1);
  deference label = "${word} " + count;
  return <button id="counter" onClick={async () => setCount(await double(count))}>{label}</button>;
}
`;

const FILES = {
  // The tools are linked from elsewhere on the disk, and Turbopack reads nothing outside its root.
  "next.config.js": `export default {
    pageExtensions: ["def", "jsx"],
    turbopack: { root: "/", rules: { "*.def": { loaders: ["deference/loader"], as: "*.js" } } },
  };`,
  "app/layout.jsx": `export default ({ children }) => <html><body>{children}</body></html>;`,
  "app/page.def": `import { basename } from "node:path";
import { redirect } from "next/navigation";
import { Counter } from "./Counter.def";

export default async def Page({ searchParams }) {
  const { sent = "nothing" } = await searchParams;
  async def send() {
    "use server";
    defer console.log("action ended");
    deference where = typeof window === "undefined" ? "server" : "browser";
    redirect("/?sent=" + where);
  }
  return <main>
    <p>{[basename(path) for path of ["/a/one", "/b/two"]].join()} {sent}</p>
    <Counter />
    <form action={send}><button id="send">Send</button></form>
  </main>;
}
`,
  "app/Counter.def": counter("before"),
  "app/actions.def": `"use server";
import { isAbsolute } from "node:path";

export async def double(n: number) {
  deference onServer = isAbsolute("/");
  return onServer ? n * 2 : 0;
}
`,
  "app/broken/page.def": `export const dynamic = "force-dynamic";
export default def Broken() {
  defer console.log("failing");
  const size = match (1) { 0 => "none", _ => "some" };
  throw new RangeError(size);
}
`,
};

const site = () => userProject(FILES, { tools: ["next", "react", "react-dom"] });

/** Next.js has no switch for its search for a newer version, so it is given a registry that holds nothing. */
async function next(project, ...args) {
  const registry = createServer((_, response) => response.writeHead(404).end()).listen(0, "127.0.0.1");
  onTestFinished(() => void registry.close());
  await once(registry, "listening");
  const env = { ...USER_ENV, npm_config_registry: `http://127.0.0.1:${registry.address().port}/` };
  // It starts further processes, which must end with it.
  const running = project.start(process.execPath, [NEXT, ...args], { env, detached: true });
  onTestFinished(() => void (running.child.exitCode ?? process.kill(-running.child.pid, "SIGKILL")));
  return running;
}

async function serve(project, command) {
  const server = await next(project, command, ...ON_LOOPBACK);
  const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(await server.until(/Ready in/));
  return { ...server, url };
}

const expectText = (page, selector, text) =>
  expect.poll(() => page.locator(selector).textContent(), { timeout: 90_000 }).toBe(text);

async function expectBothDirectivesToHold(page, url) {
  await page.goto(url);
  await expectText(page, "main p", "one,two nothing");
  // React marks an element once it has attached its handlers.
  await page.waitForFunction(() =>
    Object.keys(document.getElementById("counter")).some((key) => key.startsWith("__react")),
  );
  await page.click("#send");
  await expectText(page, "main p", "one,two server");
  await page.click("#counter");
  await expectText(page, "#counter", "before 2");
}

test(
  "the dev server runs server and client components, keeps state, and gives .def lines",
  { timeout: 300_000 },
  async () => {
    const project = site();
    const server = await serve(project, "dev");
    const page = await newPage();
    await expectBothDirectivesToHold(page, server.url);

    project.write({ "app/Counter.def": counter("after") });
    await expectText(page, "#counter", "after 2");

    await fetch(`${server.url}/broken`);
    const logged = await server.until(/RangeError: some\s+at .*\n/);
    expect(logged).toContain(placeOf(FILES, "app/broken/page.def", "new RangeError"));
  },
);

test("the production build runs them too", { timeout: 300_000 }, async () => {
  const project = site();
  const built = await (await next(project, "build")).done;
  expect(built.code, built.all).toBe(0);
  await expectBothDirectivesToHold(await newPage(), (await serve(project, "start")).url);
});
