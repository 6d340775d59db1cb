// What is borrowed from the Prettier that the user has installed.
import type { AstPath, Doc, Parser, ParserOptions, Printer } from "prettier";
import * as estreePlugin from "prettier/plugins/estree";
import { parsers } from "prettier/plugins/meriyah";
import type { Node } from "../full-tree/node.ts";

export type Path = AstPath<Node>;
export type Options = ParserOptions<Node>;
export type Print = (selector?: string | number | (string | number)[] | Path, args?: unknown) => Doc;
export type PrintNode = (path: Path, options: Options, print: Print, args?: unknown) => Doc;

type EstreePrinter = Required<Printer<Node>> & { print: PrintNode; printPrettierIgnored?: PrintNode };

/** The printer of JavaScript and TypeScript. */
export const estree = (estreePlugin as unknown as { printers: { estree: EstreePrinter } }).printers.estree;

/** All the parsers of that printer find places and pragmas in one way. This one is the smallest to load. */
export const sibling = parsers.meriyah as Parser<Node>;
