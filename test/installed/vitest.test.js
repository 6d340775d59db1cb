import { describe } from "vitest";
import { testVitest } from "./vitest-suite.js";

describe("Vitest 4", () => {
  testVitest();
});
