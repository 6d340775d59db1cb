import { test } from "vitest";
import { PROJECTS } from "./projects/index.js";
import { casesOf, expectResult } from "./ways.js";

// `run` is `register` with a different start, so only a project that chooses its ways is given to both.
const cases = casesOf(PROJECTS).filter(([, way, { ways }]) => way !== "register" || ways);

test.for(cases)("%s: %s", ([, way, project]) => expectResult(project, way));
