import type { LanguageServiceContext } from "@volar/language-service";
import type { Provide } from "volar-service-typescript";
import { URI } from "vscode-uri";
import { moduleOf } from "../type-check/volar/language.ts";
import type { TypeScript } from "../type-check/load.ts";
import { classicTyped } from "../type-check/classic/typed.ts";
import type { ClassicApi, Typed as Any } from "../type-check/engine.ts";
import type { TypedModule } from "../type-check/typed-module.ts";

export type Typed = Any & Omit<ClassicApi, "kind">;

/** The program of the project that a request is for, as it stands now. */
export function typedIn(ts: TypeScript, context: LanguageServiceContext): Typed {
  const { asUri } = context.project.typescript!.uriConverter;
  const service = context.inject<Provide, "typescript/languageService">("typescript/languageService")!;
  const program = service.getProgram()!;
  return { ...classicTyped(ts, program, (path) => moduleOf(context.language, asUri(path))), ts, program };
}

/** The .def file whose TypeScript has this address. */
export function moduleBehind(context: LanguageServiceContext, uri: string): TypedModule | undefined {
  const embedded = context.decodeEmbeddedDocumentUri(URI.parse(uri));
  return embedded && moduleOf(context.language, embedded[0]);
}
