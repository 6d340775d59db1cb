import { STDERR, wantsColour } from "../../modules/terminal/standard-streams.ts";
import { check } from "../../type-check/check.ts";
import { parse } from "../command.ts";

export function main(args: string[]): Promise<number> {
  const { positionals, values } = parse(args, { "deny-warnings": { type: "boolean" } });
  return check(positionals, { colour: wantsColour(STDERR), denyWarnings: values["deny-warnings"] });
}
