// Builds the package: `npm run build:code`.
import { rmSync } from "node:fs";
import { bundleTsserverPlugin } from "./bundle-tsserver-plugin.ts";
import { bundle } from "./bundle.ts";

await import("./generate.ts");
rmSync("dist", { recursive: true, force: true });
await Promise.all([bundle(), bundleTsserverPlugin()]);
