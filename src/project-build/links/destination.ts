import type { Reporter } from "../../diagnostics/reporter.ts";
import type { OpenModule } from "../../modules/outline/open-module.ts";
import type { OutputPaths } from "../plan/output-paths.ts";
import type { Plan } from "../plan/index.ts";

/** A file that comes along into the output. `asModule` is for JSON that is imported with no attribute. */
export interface Carried {
  kind: "carried";
  path: string;
  suffix: string;
  asModule?: boolean;
}

/** A file or folder that the output points at where it is. */
export interface InPlace {
  kind: "in-place";
  path: string;
  suffix: string;
}

/** A specifier that Node is left to resolve from the output. */
export interface Written {
  kind: "written";
  specifier: string;
  /** Whether it resolves through the project's package.json. */
  viaProject?: boolean;
}

/** What a specifier or a URL must lead to once it stands in the output. */
export type Destination = (Carried | InPlace | Written) & {
  /** Further files that must come along, such as those in a folder. */
  contents?: Carried[];
  /** A package of the same workspace must come along after all if any file in its folder does, or it would load twice. */
  linked?: { folder: string; entry: Carried };
};

/** The module whose requests are being followed. */
export interface Origin {
  module: OpenModule;
  reporter: Reporter;
  outputPaths: OutputPaths;
  plan: Plan;
}
