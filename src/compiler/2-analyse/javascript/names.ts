import type { Reporter } from "../../../diagnostics/reporter.ts";
import type { Identifier, PrivateName } from "../../ast/index.ts";

const RESERVED =
  /^(?:await|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|export|extends|false|finally|for|function|if|implements|import|in|instanceof|interface|let|new|null|package|private|protected|public|return|static|super|switch|this|throw|true|try|typeof|var|void|while|with|yield)$/;

const isWellFormed = (name: string): boolean => /^[\p{ID_Start}$_][\p{ID_Continue}$\u200c\u200d]*$/u.test(name);

const hasEscapes = ({ name, start, end }: Identifier | PrivateName): boolean => name.length !== end - start;

export const isReserved = (name: string): boolean => RESERVED.test(name);

/** The grammar cannot see what an escape stands for. */
export function checkPropertyName(reporter: Reporter, node: Identifier | PrivateName): void {
  const { name, type } = node;
  if (hasEscapes(node) && !isWellFormed(type === "PrivateName" ? name.slice(1) : name)) {
    reporter.report("invalid-name", node, { name });
  }
}

export function checkName(reporter: Reporter, node: Identifier): void {
  const { name } = node;
  if (hasEscapes(node) && (isReserved(name) || !isWellFormed(name))) reporter.report("invalid-name", node, { name });
}

/** For a name that is declared or assigned to. */
export function checkBindingName(reporter: Reporter, node: Identifier): void {
  const { name } = node;
  if (name === "eval" || name === "arguments") reporter.report("invalid-name", node, { name });
  else checkName(reporter, node);
}
