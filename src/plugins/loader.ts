import type { LoaderContext } from "webpack";
import { markedAsModule } from "../modules/translate/lower.ts";
import { isTurbopack, moduleForNext, STAND_IN, standInFor } from "./hosts/turbopack.ts";
import { reportOutcome } from "./hosts/webpack/messages.ts";
import { SOURCE_ID } from "./shared/module-id.ts";
import type { Options } from "./shared/options.ts";
import { translateForHost } from "./shared/translate.ts";

export type { Options };

/** Compiles `.def` files in any tool that takes webpack's loaders, such as Next.js. */
export default function deference(this: LoaderContext<Options>, text: string): void {
  if (this.resourcePath === STAND_IN) return this.callback(null, standInFor(this.resourceQuery));
  const isDialect = this.resourcePath.endsWith(".def");
  const wantedAsText = isDialect && !SOURCE_ID.test(`.def${this.resourceQuery ?? ""}`);
  if (wantedAsText || this._module?.type?.startsWith("asset")) return this.callback(null, text);

  // With a cache on disk, a new compiler must not be handed the old one's output.
  this.addBuildDependency?.(import.meta.filename);
  // Next.js compiles JSX itself, with styled-jsx and the other transforms that a `.tsx` file gets.
  const { jsx = isTurbopack(this) ? "preserve" : "lower" } = this.getOptions();
  const outcome = translateForHost(this.resourcePath, text, { jsx });
  for (const file of outcome.configFiles) this.addDependency(file);
  const { code, map } = reportOutcome(this, outcome);
  if (!isDialect) return this.callback(null, code, map);
  if (!isTurbopack(this)) return this.callback(null, markedAsModule(code), map);
  const forNext = moduleForNext(this.resourcePath, this.resourceQuery, markedAsModule(code));
  this.callback(null, forNext.text, forNext.keepsCode ? map : undefined);
}
