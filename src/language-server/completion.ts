import type { CompletionItem, LanguageServiceContext, LanguageServicePluginInstance } from "@volar/language-service";
import { RUNTIME } from "../type-check/paths.ts";
import { generatedNames } from "../type-check/typed-module.ts";
import { moduleBehind } from "./typed-context.ts";

/** Keeps generated names, and the helpers that generated code imports, out of completion. */
export function withoutGenerated(
  service: LanguageServicePluginInstance,
  context: LanguageServiceContext,
): LanguageServicePluginInstance {
  return {
    ...service,
    async provideCompletionItems(document, ...rest) {
      const list = await service.provideCompletionItems?.(document, ...rest);
      const module = moduleBehind(context, document.uri);
      if (!list || !module) return list;
      const generated = generatedNames(module);
      return { ...list, items: list.items.filter((item) => !generated.has(item.label) && !importsRuntime(item)) };
    },
  };
}

function importsRuntime({ data }: CompletionItem): boolean {
  const source = (data as { originalItem?: { source?: string } } | undefined)?.originalItem?.source;
  return source === RUNTIME || (source?.includes("/types/runtime/") ?? false);
}
