import type { Code } from "../../modules/code/index.ts";

const RUNS_COMMAND = /^#!.*\bdeference(?:@\S+)? +run\b.*/;
const LOADS_HOOKS = /(?<=^#!.*) +--import[ =]deference\/register\b/;

/** Built output needs neither the command nor the loader. `#!/usr/bin/env -S deference run` => `#!/usr/bin/env node` */
export function withHashbangForNode({ code, map }: Code): Code {
  if (!code.startsWith("#!")) return { code, map };
  // The system would take a carriage return for part of the program's name.
  const [whole, line] = /^(.*)(?:\r\n?|\n)?/.exec(code)!;
  const forNode = line.replace(RUNS_COMMAND, "#!/usr/bin/env node").replace(LOADS_HOOKS, "");
  return { code: line === forNode ? code : `${forNode}\n${code.slice(whole.length)}`, map };
}
