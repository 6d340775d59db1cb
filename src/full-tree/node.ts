import type { Span } from "../diagnostics/lines.ts";

export type Range = [start: number, end: number];

/** A node in typescript-estree's shape. The dialect's own nodes are described in dialect-nodes.ts. */
export interface Node {
  type: string;
  range: Range;
  [field: string]: unknown;
}

export interface Comment extends Node {
  type: "Line" | "Block" | "Shebang";
  value: string;
}

export interface Program extends Node {
  type: "Program";
  body: Node[];
  comments: Comment[];
}

export function make(type: string, { start, end }: Span, fields?: object): Node {
  return { type, range: [start, end], ...fields };
}

export const spanOf = ({ range: [start, end] }: Node): Span => ({ start, end });

export const between = (first: Span, last: Span): Span => ({ start: first.start, end: last.end });

/** The node in a field that holds one. */
export const child = (node: Node, field: string): Node => node[field] as Node;

/** The nodes in a field that holds a list. */
export const children = (node: Node, field: string): Node[] => node[field] as Node[];
