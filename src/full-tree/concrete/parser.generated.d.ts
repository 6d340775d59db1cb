// The build writes parser.generated.js from grammar.ohm: see src/packaging/parser/concrete.ts.
import type { ParserResult } from "../../compiler/1-parse/parser.generated.js";
import type { Value } from "./syntax.ts";

export function runParser(text: string, depthLimit: number): Pick<ParserResult, "notes"> & { tree: Value | undefined };
