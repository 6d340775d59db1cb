import { jsx } from "./jsx.js";
import { lowering } from "./lowering.js";
import { neighbours } from "./neighbours.js";
import { places } from "./places.js";
import { resolving } from "./resolving.js";

export const PROJECTS = { ...neighbours, ...resolving, ...places, ...lowering, ...jsx };
