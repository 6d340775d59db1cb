import type { Code } from "../../modules/code/index.ts";

const RUNS_COMMAND = /^#!.*\bdeference(?:@\S+)? +run\b.*/;
const LOADS_HOOKS = /(?<=^#!.*) +--import[ =]deference\/register\b/;

/** Built output needs neither the command nor the loader. `#!/usr/bin/env -S deference run` => `#!/usr/bin/env node` */
export function withHashbangForNode({ code, map }: Code): Code {
  if (!code.startsWith("#!")) return { code, map };
  const [line] = /^.*/.exec(code)!;
  return {
    code: line.replace(RUNS_COMMAND, "#!/usr/bin/env node").replace(LOADS_HOOKS, "") + code.slice(line.length),
    map,
  };
}
