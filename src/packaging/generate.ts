// Writes the generated sources, which are the parsers and the printer's templates: `npm run generate`.
import { writeFileSync } from "node:fs";
import { builders } from "../compiler/1-parse/builders/index.ts";
import { generateConcreteParser } from "./parser/concrete.ts";
import { generateParser } from "./parser/generate.ts";
import { writeUnlessCurrent } from "./parser/unless-current.ts";
import { generateTemplates } from "./templates.ts";

writeFileSync("src/compiler/1-parse/parser.generated.js", generateParser(builders, "./builders/index.ts"));
writeUnlessCurrent("src/full-tree/concrete/parser.generated.js", () => generateConcreteParser("./syntax.ts"));
writeFileSync("src/compiler/4-emit/templates.generated.js", generateTemplates());
