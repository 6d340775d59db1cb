import type { LoaderContext } from "webpack";
import { markedAsModule } from "../modules/translate/lower.ts";
import { reportOutcome } from "./hosts/webpack/messages.ts";
import { SOURCE_ID } from "./shared/module-id.ts";
import type { Options } from "./shared/options.ts";
import { translateForHost } from "./shared/translate.ts";

export type { Options };

/** Compiles `.def` files in any tool that takes webpack's loaders, such as Next.js. */
export default function deference(this: LoaderContext<Options>, text: string): void {
  const isDialect = this.resourcePath.endsWith(".def");
  const wantedAsText = isDialect && !SOURCE_ID.test(`.def${this.resourceQuery ?? ""}`);
  if (wantedAsText || this._module?.type?.startsWith("asset")) return this.callback(null, text);

  // With a cache on disk, a new compiler must not be handed the old one's output.
  this.addBuildDependency?.(import.meta.filename);
  const outcome = translateForHost(this.resourcePath, text, this.getOptions());
  for (const file of outcome.configFiles) this.addDependency(file);
  const { code, map } = reportOutcome(this, outcome);
  this.callback(null, isDialect ? markedAsModule(code) : code, map);
}
