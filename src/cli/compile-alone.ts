// `deference compile` by itself, as the script that main.ts loads.
import type { Command } from "./command.ts";
import * as command from "./commands/compile.ts";
import { explainFailures } from "./failures.ts";

export const main: Command["main"] = (args) => explainFailures("compile", () => command.main(args));
