import { Builder } from "../../project-build/builder.ts";
import type { BuildOptions } from "../../project-build/options.ts";
import { watch } from "../../project-build/watch.ts";
import { loadEsbuild } from "../../modules/translate/lower.ts";
import { BuildDisplay } from "../build-display.ts";
import { oneOf, parse, UsageError } from "../command.ts";

const OPTIONS = {
  out: { type: "string", short: "o" },
  watch: { type: "boolean", short: "w" },
  sourcemap: { type: "string" },
  target: { type: "string" },
  declaration: { type: "boolean" },
  bundle: { type: "boolean" },
  minify: { type: "boolean" },
  platform: { type: "string" },
  format: { type: "string" },
  external: { type: "string", multiple: true },
} as const;

export async function main(args: string[]): Promise<number> {
  const call = parse(args, OPTIONS);
  const options = await optionsOf(call);
  const builder = new Builder(options);
  const display = new BuildDisplay(options.outDir, call.values.watch ?? false);
  if (call.values.watch) return watch(async () => (await display.show(builder)).plan);
  const { plan, fault } = await display.show(builder);
  return fault || plan.errors.length > 0 ? 1 : 0;
}

async function optionsOf({ values, positionals }: ReturnType<typeof parse<typeof OPTIONS>>): Promise<BuildOptions> {
  if (positionals.length === 0) throw new UsageError("build needs files or folders.");
  if (values.out === undefined) throw new UsageError("build needs an output folder, such as `-o dist`.");
  const stray = (["minify", "platform", "format", "external"] as const).find((name) => name in values);
  if (stray && !values.bundle) throw new UsageError(`--${stray} needs --bundle.`);

  const options: BuildOptions = {
    inputs: positionals,
    outDir: values.out,
    sourceMap: oneOf("--sourcemap", values.sourcemap, ["external", "inline", "none"]),
    target: values.target && (await checkedTarget(values.target)),
  };
  if (values.declaration) options.declare = (await import("../../type-check/declarations/index.ts")).declarations;
  if (values.bundle) {
    options.bundle = {
      minify: values.minify ?? false,
      platform: oneOf("--platform", values.platform, ["node", "browser", "neutral"]),
      format: oneOf("--format", values.format, ["esm", "cjs", "iife"]),
      external: values.external?.flatMap((names) => names.split(",")) ?? [],
    };
  }
  return options;
}

async function checkedTarget(target: string): Promise<string> {
  try {
    await loadEsbuild().transform("", { target: target.split(","), logLevel: "silent" });
    return target;
  } catch (error) {
    if (!(error instanceof Error) || !error.message.includes("--target")) throw error;
    throw new UsageError(`--target takes engines such as es2020, node18 or chrome100,safari15, not "${target}".`);
  }
}
