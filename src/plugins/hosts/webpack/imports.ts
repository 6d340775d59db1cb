import type { Compiler, ResolveData } from "webpack";
import { ConfigFiles } from "../../../modules/config/index.ts";
import { RUNTIME_SPECIFIER } from "../../../modules/resolve/runtime.ts";
import { RUNTIME_PATH } from "../../shared/module-id.ts";
import { overrules, projectFileFor } from "../../shared/resolve.ts";

type NormalModuleFactory = ReturnType<Compiler["createNormalModuleFactory"]>;

/** Points a request at the file that `deference run` would load, where the host would not. Externals are settled by now. */
export function resolveInProject(factory: NormalModuleFactory): void {
  // Each build has a factory of its own.
  const configs = new ConfigFiles();
  factory.hooks.resolve.tapPromise("deference", async (data) => {
    const { request, contextInfo } = data;
    if (request === RUNTIME_SPECIFIER) return void (data.request = RUNTIME_PATH);
    const ours = projectFileFor(request, contextInfo.issuer, configs);
    if (ours !== undefined && overrules(ours, await hostsAnswer(factory, data), contextInfo.issuer))
      data.request = ours;
  });
}

function hostsAnswer(factory: NormalModuleFactory, data: ResolveData): Promise<string | undefined> {
  const { context, contextInfo, request, resolveOptions, dependencyType = "esm" } = data;
  const resolver = factory.getResolver("normal", { ...resolveOptions, dependencyType });
  return new Promise((resolve) => {
    // An alias of `false` means an empty module, which is an answer too.
    resolver.resolve(contextInfo, context, request, {}, (error, path) => resolve(error ? undefined : path || ""));
  });
}
