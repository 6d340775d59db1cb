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
import fail, { double as namesake } from "./more/actions.def";
import { useTheme } from "./theme.def";

export def Counter() {
  const [count, setCount] = useState(1);
  deference label = "${word} " + count;
  return <button id="counter" title={useTheme()} onAuxClick={() => fail().catch(() => {})}
    onClick={async () => setCount(await double(count) + await namesake())}>
    {label}<style jsx>{"button { order: 7 }"}</style>
  </button>;
}
`;

const FILES = {
  // The tools are linked from elsewhere on the disk, and Turbopack reads nothing outside its root.
  "next.config.js": `export default {
    pageExtensions: ["def", "jsx"],
    turbopack: {
      root: "/",
      rules: {
        "*.def": { loaders: ["deference/loader"], as: "*?.js" },
        "*.def.js": { loaders: ["deference/loader"] },
      },
    },
  };`,
  "app/layout.jsx": `import Theme from "./theme.def";
    export default ({ children }) => <html><body><Theme>{children}</Theme></body></html>;`,
  // The server and another client module both import this one, and must get one context.
  "app/theme.def": `"use client";
    import { createContext, useContext } from "react";
    const Context = createContext("a second copy");
    export default ({ children }) => <Context value="dark">{children}</Context>;
    export def useTheme() = useContext(Context)`,
  "app/squares/route.def": `export def GET() = Response.json([n * n for n of 1 to 3])`,
  "app/page.def": `import { basename } from "node:path";
import { redirect } from "next/navigation";
import { Counter } from "./Counter.def";

export const metadata = { title: "Home" };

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
  "app/more/actions.def": `'use server'
export async def double() = typeof window === "undefined" ? 10 : 0
export default async def fail() {
  defer console.log("failing");
  throw new TypeError("in an action");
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

async function expectSiteToWork(page, url) {
  await page.goto(url);
  await expectText(page, "main p", "one,two nothing");
  // React marks an element once it has attached its handlers.
  await page.waitForFunction(() =>
    Object.keys(document.getElementById("counter")).some((key) => key.startsWith("__react")),
  );
  await page.click("#send");
  await expectText(page, "main p", "one,two server");
  await page.click("#counter");
  await expectText(page, "#counter", "before 12");

  expect(await page.title()).toBe("Home");
  expect(await page.getAttribute("#counter", "title")).toBe("dark");
  // styled-jsx keeps a style to its component only if Next.js compiled the JSX.
  const orders = await page.$$eval("main button", (all) => all.map((button) => getComputedStyle(button).order));
  expect(orders).toEqual(["7", "0"]);
  expect(await (await fetch(`${url}/squares`)).json()).toEqual([1, 4, 9]);
}

test(
  "the dev server runs server and client components, keeps state, and gives .def lines",
  { timeout: 300_000 },
  async () => {
    const project = site();
    const server = await serve(project, "dev");
    const page = await newPage();
    await expectSiteToWork(page, server.url);

    project.write({ "app/Counter.def": counter("after") });
    await expectText(page, "#counter", "after 12");

    await page.dispatchEvent("#counter", "auxclick");
    expect(await server.until(/TypeError: in an action\s+at .*\n/)).toMatch(/app\/more\/actions\.def\S*:5:9/);

    await fetch(`${server.url}/broken`);
    const logged = await server.until(/RangeError: some\s+at .*\n/);
    expect(logged).toContain(placeOf(FILES, "app/broken/page.def", "new RangeError"));

    project.write({ "app/broken/page.def": "deference n = 1;\nn = 2;" });
    const failure = async () => (await fetch(`${server.url}/broken`)).text();
    await expect.poll(failure, { timeout: 90_000 }).toContain("app/broken/page.def:2:1: error[deference-assigned]");
  },
);

test("the production build runs them too", { timeout: 300_000 }, async () => {
  const project = site();
  const built = await (await next(project, "build")).done;
  expect(built.code, built.all).toBe(0);
  await expectSiteToWork(await newPage(), (await serve(project, "start")).url);
});
