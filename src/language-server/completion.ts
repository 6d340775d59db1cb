import type { CompletionItem, LanguageServiceContext, LanguageServicePluginInstance } from "@volar/language-service";
import { RUNTIME } from "../typescript/paths.ts";
import { moduleBehind } from "./typed-context.ts";

const NAME_WITH_DOLLAR = /#?[\p{ID_Continue}]*\$[\p{ID_Continue}$]*/gu;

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
      const written = new Set(module.source.match(NAME_WITH_DOLLAR));
      const generated = new Set(module.code.match(NAME_WITH_DOLLAR)?.filter((name) => !written.has(name)));
      return { ...list, items: list.items.filter((item) => !generated.has(item.label) && !importsRuntime(item)) };
    },
  };
}

function importsRuntime({ data }: CompletionItem): boolean {
  const source = (data as { originalItem?: { source?: string } } | undefined)?.originalItem?.source;
  return source === RUNTIME || (source?.includes("/types/runtime/") ?? false);
}
