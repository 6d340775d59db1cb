// Finds the getters in a declaration file. The trees of all versions of TypeScript agree in what is read here.
import type { Span } from "../../diagnostics/lines.ts";

export interface SyntaxNode {
  kind: number;
  end: number;
  name?: SyntaxNode;
  type?: SyntaxNode;
  members?: readonly SyntaxNode[];
  getStart(): number;
  forEachChild(visit: (child: SyntaxNode) => undefined): unknown;
}

export interface Getter extends Span {
  name: Span;
  /** Empty unless its type is written as a function, or as overloads and nothing else. */
  signatures: Signature[];
}

export interface Signature extends Span {
  resultStart: number;
  resultEnd: number;
}

type Kinds = Record<"GetAccessor" | "FunctionType" | "TypeLiteral" | "CallSignature", number>;

export function gettersIn(file: SyntaxNode, kinds: Kinds): Getter[] {
  const spanOf = (node: SyntaxNode): Span => ({ start: node.getStart(), end: node.end });
  function signaturesOf(type: SyntaxNode | undefined): readonly SyntaxNode[] {
    if (type?.kind === kinds.FunctionType) return [type];
    const members = type?.kind === kinds.TypeLiteral ? type.members! : [];
    return members.every((member) => member.kind === kinds.CallSignature && member.type) ? members : [];
  }

  const nodes = [file];
  for (const node of nodes) node.forEachChild((child) => void nodes.push(child));
  return nodes
    .filter(({ kind }) => kind === kinds.GetAccessor)
    .map((getter) => ({
      ...spanOf(getter),
      name: spanOf(getter.name!),
      signatures: signaturesOf(getter.type).map((each) => ({
        ...spanOf(each),
        resultStart: each.type!.getStart(),
        resultEnd: each.type!.end,
      })),
    }));
}
