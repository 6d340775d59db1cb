import { serve } from "../../language-server/serve.ts";
import { parse, UsageError } from "../command.ts";

export function main(args: string[]): number {
  // VS Code's client adds its process id, which the protocol's library reads for itself.
  const { positionals } = parse(args, { stdio: { type: "boolean" }, clientProcessId: { type: "string" } });
  if (positionals.length > 0) throw new UsageError("lsp takes no files: the editor sends them.");
  serve();
  return 0;
}
