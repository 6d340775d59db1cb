import { test } from "vitest";
import { bundlers } from "./bundlers.js";
import { expectOneResult } from "./one-result.js";

const CLI = "node_modules/deference/dist/cli.js";

const commands = [
  { name: "deference run", run: [CLI, "run", "src/main.def"] },
  { name: "deference/register", run: ["--import", "deference/register", "src/main.def"] },
  // `both.ts` and `both.js` would have one output, which is an error.
  { name: "deference build", build: [CLI, "build", "src/main.def", "-o", "dist"], except: ["namesakes"] },
  { name: "deference build --bundle", build: [CLI, "build", "src/main.def", "--bundle", "-o", "dist"] },
];

test.for([...commands, ...bundlers])("$name gives the one result", (tool) => expectOneResult(tool));
