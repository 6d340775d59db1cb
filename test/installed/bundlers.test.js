import { describe } from "vitest";
import { testBundler } from "./bundler-suite.js";
import { bundlers } from "./bundlers.js";

describe.each(bundlers)("$name", (bundler) => {
  testBundler(bundler);
});
