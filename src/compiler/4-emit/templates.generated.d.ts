// The build writes templates.generated.js from shapes.ts: see src/packaging/templates.ts.

/** Text; a line break, and how many levels the next line is indented; or the name of the field that fills a hole. */
export type Piece = string | number | { field: string };

/** For each type of node, a template for each combination of its fields' choices, with the first field varying slowest. */
export const templates: Record<string, Piece[][]>;
