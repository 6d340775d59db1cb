import { defineConfig } from "vitest/config";

/** Tests that drive the package as users install it. It is packed only when one of them runs. */
const installed = ["test/installed/**/*.test.js", "test/debugging/**/*.installed.test.js"];

/** Tests that also need the heavy tools of test/tools. `npm test` leaves them out, and `npm run test:all` does not. */
const tools = ["test/**/*.tools.test.js"];

const elsewhere = ["**/node_modules/**", ...tools];
const packed = { globalSetup: "test/support/pack.js" };

export default defineConfig({
  test: {
    // Many tests drive real tools in child processes, which is slow on a small machine.
    testTimeout: 120_000,
    hookTimeout: 300_000,
    // By default one core is kept free, which doubles the time on a machine with two.
    maxWorkers: "100%",
    // Node loads built and generated modules itself, so that tests see what users get.
    server: { deps: { external: [/\/dist\//] } },
    projects: [
      {
        extends: true,
        test: { name: "checkout", include: ["test/**/*.test.js"], exclude: [...elsewhere, ...installed] },
      },
      { extends: true, test: { name: "installed", include: installed, exclude: elsewhere, ...packed } },
      { extends: true, test: { name: "tools", include: tools, ...packed } },
    ],
  },
});
