import { readFileSync } from "node:fs";
import { markedAsModule } from "../../modules/lower.ts";
import { printReport, reportOf } from "../../modules/report.ts";
import { inlineMap } from "../../modules/source-map-url.ts";
import { RUNTIME_PATH, RUNTIME_REQUEST } from "../shared/module-id.ts";
import { translateForHost } from "../shared/translate.ts";

/** As much of Bun's types as is used here, so that this package needs none of them. */
interface Builder {
  onResolve(
    options: { filter: RegExp },
    resolve: (request: { path: string; importer: string }) => { path: string } | undefined,
  ): unknown;
  onLoad(
    options: { filter: RegExp },
    load: (file: { path: string }) => { contents: string; loader: "js" | "jsx" },
  ): unknown;
}

export interface BunPlugin {
  name: string;
  setup(build: Builder): void;
}

export function setUpBun(build: Builder): void {
  build.onResolve({ filter: RUNTIME_REQUEST }, () => ({ path: RUNTIME_PATH }));
  build.onLoad({ filter: /\.def$/ }, ({ path }) => {
    const { source, warnings, output, error } = translateForHost(path, readFileSync(path, "utf8"), { jsx: "preserve" });
    printReport(reportOf(warnings, source));
    if (!output) throw Object.assign(new SyntaxError(error!.message), { stack: "" });
    return { contents: inlineMap(markedAsModule(output.code), output.map), loader: output.hasJsx ? "jsx" : "js" };
  });
}
