import type { LanguageServiceContext } from "@volar/language-service";
import type { Provide } from "volar-service-typescript";
import { URI } from "vscode-uri";
import { moduleOf } from "../type-check/language.ts";
import type { TypeScript } from "../type-check/load.ts";
import type { Typed } from "../type-check/project.ts";
import type { TypedModule } from "../type-check/typed-module.ts";

/** The program of the project that a request is for, as it stands now. */
export function typedIn(ts: TypeScript, context: LanguageServiceContext): Typed {
  const { asUri } = context.project.typescript!.uriConverter;
  const service = context.inject<Provide, "typescript/languageService">("typescript/languageService")!;
  return { ts, program: service.getProgram()!, moduleOf: (path) => moduleOf(context.language, asUri(path)) };
}

/** The .def file whose TypeScript has this address. */
export function moduleBehind(context: LanguageServiceContext, uri: string): TypedModule | undefined {
  const embedded = context.decodeEmbeddedDocumentUri(URI.parse(uri));
  return embedded && moduleOf(context.language, embedded[0]);
}
