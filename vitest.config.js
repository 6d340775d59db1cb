import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.js"],
    // Many tests drive real tools in child processes, which is slow on a small machine.
    testTimeout: 120_000,
    hookTimeout: 300_000,
    // Node loads built and generated modules itself, so that tests see what users get.
    server: { deps: { external: [/\/dist\//] } },
  },
});
