import { STDERR, wantsColour } from "../../files/standard-streams.ts";
import { check } from "../../typescript/check.ts";
import { parse } from "../command.ts";

export function main(args: string[]): Promise<number> {
  return check(parse(args, {}).positionals, { colour: wantsColour(STDERR) });
}
