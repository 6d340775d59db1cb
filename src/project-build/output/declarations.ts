import type { BuildOptions } from "../options.ts";
import type { Plan } from "../plan/index.ts";

/** Adds declaration files to a plan that is otherwise whole, if the user asked for them. */
export async function addDeclarations(
  built: { source: string; output: string }[],
  runtime: string,
  plan: Plan,
  { declare }: BuildOptions,
): Promise<void> {
  if (!declare || plan.errors.length > 0) return;
  try {
    for (const { path, text } of await declare(built, { runtime })) {
      plan.write({ path, contents: text, origin: "--declaration" });
    }
  } catch (error) {
    plan.fail(error);
  }
}
