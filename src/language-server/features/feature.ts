import type { LanguageServiceContext, LanguageServicePluginInstance } from "@volar/language-service";
import type { TypeScriptService } from "../backend.ts";

/** Volar calls a feature with a .def file's typed output, and then with its source. */
export type Feature = (context: LanguageServiceContext, typeScript: TypeScriptService) => LanguageServicePluginInstance;
