import { onTestFinished } from "vitest";
import { useChromium } from "./browser.js";

export const VITE = "node_modules/vite/bin/vite.js";

export function viteConfig(more = "") {
  return `import deference from "deference/vite";\nexport default { plugins: [deference()], ${more} };`;
}

/** Starts `vite dev` or `vite preview` in a user's project, on a free port. */
export async function startVite(project, command = "dev") {
  const server = project.startNode([VITE, command, "--host", "127.0.0.1", "--port", "0"]);
  const [url] = /http:\S+/.exec(await server.until(/http:\/\/127\.0\.0\.1:\d+\//));
  return { ...server, url };
}

/** Starts one browser for a test file, and gives a function that opens a page for one test. */
export function useBrowser() {
  const browser = useChromium();
  return async () => {
    const page = await (await browser()).newPage();
    page.setDefaultTimeout(90_000);
    onTestFinished(() => page.close());
    return page;
  };
}

/** Opens a page of the dev server, and waits until it would hear of a change. */
export async function openWithHotUpdates(page, url) {
  const connected = page.waitForEvent("console", (message) => message.text() === "[vite] connected.");
  await Promise.all([connected, page.goto(url)]);
  return page;
}
