import { expect, test } from "vitest";
import { scratch } from "../support/command.js";

test("--declaration writes types beside each module, and beside the runtime", async () => {
  const folder = scratch({ "src/a/b.def": "export deference answer = 6 * 7" });
  expect(await folder.deference(["build", "src", "-o", "dist", "--declaration"])).toMatchObject({
    code: 0,
    stderr: "",
  });
  expect(folder.read("dist/a/b.d.ts")).toMatch(/"\.\.\/deference-runtime\.js"[^]*Deference<number>/);
  expect(folder.list("dist")).toEqual(expect.arrayContaining(["a/b.d.ts.map", "deference-runtime.d.ts"]));
});
