import { STDERR, wantsColour } from "../../modules/standard-streams.ts";
import { check } from "../../type-check/check.ts";
import { parse } from "../command.ts";

export function main(args: string[]): Promise<number> {
  return check(parse(args, {}).positionals, { colour: wantsColour(STDERR) });
}
