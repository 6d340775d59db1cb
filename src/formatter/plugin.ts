// deference/prettier
import type { Parser, Plugin, Printer } from "prettier";
import type { Node } from "../full-tree/node.ts";
import { handleComments } from "./comments.ts";
import { parse } from "./parse.ts";
import { estree, sibling } from "./prettier.ts";
import { print, printIgnored } from "./print.ts";
import { getVisitorKeys, takeStandIns } from "./stand-ins.ts";

const parser: Parser<Node> = {
  ...sibling,
  astFormat: "deference",
  parse(text, options) {
    // Prettier asks for the parser's name before it quotes a key or formats a range, and does both as it would for
    // TypeScript only under that name. It then parses a range again by the same name, which must lead back here.
    options.parser = "typescript";
    options.plugins = [...options.plugins, asTypeScript];
    return parse(text, options);
  },
};

const printer = {
  ...estree,
  preprocess: takeStandIns,
  print,
  printPrettierIgnored: printIgnored,
  getVisitorKeys,
  handleComments,
} as Printer<Node>;

const asTypeScript: Plugin = { parsers: { typescript: parser }, printers: { deference: printer } };

const plugin: Plugin = {
  languages: [
    {
      name: "Deference",
      aliases: ["def"],
      extensions: [".def"],
      parsers: ["deference"],
      vscodeLanguageIds: ["deference"],
    },
  ],
  parsers: { deference: parser },
  printers: { deference: printer },
};

export default plugin;
