// `check` and the language server compile .def files themselves, and give TypeScript 7 the typed output as the text of
// the file. A last line tells the mapper to pass that text on as it is, and what kind of TypeScript it is.
import type { TypedModule } from "../typed-module.ts";

const MARK = "//# deference-typed-output=";

export const markTranslated = ({ code, jsx }: TypedModule): string => `${code}${MARK}${jsx ? ".tsx" : ".mts"}`;

/** The extension that a marked text asks for. */
export function translatedExtension(text: string): ".tsx" | ".mts" | undefined {
  return ([".tsx", ".mts"] as const).find((extension) => text.endsWith(MARK + extension));
}
