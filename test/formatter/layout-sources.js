// Modules of random layouts, with every form of field, as the tests of round trips make them.
import fc from "fast-check";
import { PRELUDE, RandomTangles } from "../layouts/random-tangles.js";

export const layoutSources = fc.noShrink(fc.nat()).map((seed) => {
  const random = new RandomTangles(seed);
  random.all();
  return PRELUDE + random.declarations.join("");
});
