// A `Checker` for each of TypeScript's two APIs.
import type * as ts from "typescript";
import type { Node as NativeNode } from "typescript-7/ast";
import type * as Native from "typescript-7/sync";
import type { ClassicApi, NativeApi, Typed } from "../engine.ts";
import type { Address, Checker } from "./checker.ts";

interface Tree<Node> {
  end: number;
  getStart(): number;
  forEachChild<T>(visit: (child: Node) => T): T | undefined;
}

export function checkerOf({ api }: Typed, path: string): Checker {
  return api.kind === "classic" ? classicChecker(api, path) : nativeChecker(api, path);
}

function classicChecker({ ts, program }: ClassicApi, path: string): Checker {
  const api = program.getTypeChecker();
  return {
    api,
    enums: ts,
    typeAt(address) {
      const node = nodeAt<ts.Node>(program.getSourceFile(path), address);
      return node && api.getTypeAtLocation(node);
    },
    membersOf: (type) => (type as ts.UnionType).types,
    basesOf: (type) => ((type as ts.TypeReference).target ?? (type as ts.Type)).getBaseTypes() ?? [],
    elementFlagsOf: (tuple) => (tuple as ts.TupleTypeReference).target.elementFlags,
    valueOf(literal) {
      const { value } = literal as ts.LiteralType;
      return typeof value === "object" ? BigInt((value.negative ? "-" : "") + value.base10Value) : value;
    },
    textsOf: (template) => (template as ts.TemplateLiteralType).texts,
  };
}

function nativeChecker({ ts, program, checker }: NativeApi, path: string): Checker {
  return {
    api: checker,
    enums: ts,
    typeAt(address) {
      const node = nodeAt<NativeNode>(program.getSourceFile(path), address);
      return node && checker.getTypeAtLocation(node);
    },
    membersOf: (type) => (type as Native.UnionType).getTypes(),
    basesOf(type) {
      const native = type as Native.Type;
      return (native.isTypeReference() ? native.getTarget() : native).getBaseTypes() ?? [];
    },
    elementFlagsOf: (tuple) => (tuple as Native.TupleTypeReference).getTarget().elementFlags,
    valueOf: (literal) => (literal as Native.StringLiteralType).value,
    textsOf: (template) => (template as Native.TemplateLiteralType).texts,
  };
}

/** The span may start with the space that keeps two words apart. */
function nodeAt<Node extends Tree<Node>>(file: Node | undefined, { span, children }: Address): Node | undefined {
  let node = file;
  while (node && (node === file || node.end > span.end || node.getStart() < span.start)) {
    node = node.forEachChild((child) => (child.end >= span.end ? child : undefined));
  }
  if (node?.end !== span.end || node.getStart() > span.start + 1) return undefined;
  for (let skipped of children) node = node?.forEachChild((child) => (skipped-- === 0 ? child : undefined));
  return node;
}
