// The loader works in another way on each of these. What is built does not depend on the version.
import { describe, test } from "vitest";
import { nodeOfVersion } from "../support/tools.js";
import { PROJECTS } from "./projects/index.js";
import { casesOf, expectResult } from "./ways.js";

describe.for([22, 24, 26])("on Node %i", (major) => {
  const cases = casesOf(PROJECTS, ["run", "register"]).filter(([, way, { ways }]) => way === "run" || ways);
  test.for(cases)("%s: %s", ([, way, project]) => expectResult(project, way, nodeOfVersion(major)));
});
