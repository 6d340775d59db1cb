// What a module takes for granted about where it stands. A build moves it, so these are what a build warns of.
import type * as Ast from "../../compiler/ast/index.ts";
import { argumentsOf, nameOf, pathFromModule, piecesOf, variablesHolding, type Argument } from "./idioms.ts";
import { nodesAround, wordsLike } from "./walk.ts";

export interface OwnPlace {
  /** The paths that it joins to its own folder, as in `join(import.meta.dirname, "data.txt")`, as far as they are fixed. */
  paths: (Ast.Span & { path: string })[];
  /** Where it asks whether it is the main module, or starts itself as a worker. */
  identities: Ast.Span[];
}

export function ownPlaceOf(module: Ast.Module, code: string): OwnPlace {
  const place: OwnPlace = { paths: [], identities: [] };
  // This only spares most files the walk.
  if (!/\b(?:meta|__dirname)\b/.test(code)) return place;
  const files = variablesHolding(module, (value, found) => isOwnFile(value, found));
  const folders = variablesHolding(module, (value, found) => isOwnFolder(value, found, files));
  const isFolder = (node: Argument | undefined): boolean => isOwnFolder(node, folders, files);

  for (const found of nodesAround(wordsLike(["meta", "__dirname", ...files, ...folders]), module, code)) {
    const node = found as Ast.Expression;
    const { start, end } = node;
    const path = joinedPath(node, isFolder, code);
    // The parts of a sum start where it does, and the whole came first.
    if (path && place.paths.at(-1)?.start !== start) place.paths.push({ path, start, end });
    if (nameOf(node) === "import.meta.main" || identified(node).some((part) => isOwnFile(part, files))) {
      place.identities.push({ start, end });
    }
  }
  return place;
}

function isOwnFile(node: Argument | undefined, variables: Set<string>): boolean {
  if (!node) return false;
  const name = nameOf(node) ?? "";
  if (name === "import.meta.url" || name === "import.meta.filename" || variables.has(name)) return true;
  return isOwnFile(argumentsOf(node, "fileURLToPath")[0] ?? argumentsOf(node, "URL")[0], variables);
}

function isOwnFolder(node: Argument | undefined, variables: Set<string>, files: Set<string>): boolean {
  if (!node) return false;
  const name = nameOf(node) ?? "";
  if (name === "import.meta.dirname" || name === "__dirname" || variables.has(name)) return true;
  const path = pathFromModule(node);
  if (path) return path.type === "Literal" && /^\.\/?$/.test(piecesOf(path, "")[0]);
  return (
    isOwnFile(argumentsOf(node, "dirname")[0], files) ||
    isOwnFolder(argumentsOf(node, "fileURLToPath")[0], variables, files)
  );
}

/** What an expression compares, or starts. */
function identified(node: Ast.Expression): (Argument | undefined)[] {
  if (node.type === "Binary" && /^[=!]==?$/.test(node.operator)) return [node.left, node.right];
  return [argumentsOf(node, "Worker")[0], argumentsOf(node, "fork")[0]];
}

/** The fixed start of what an expression adds to the module's folder. */
function joinedPath(node: Ast.Expression, isFolder: (node: Argument | undefined) => boolean, code: string): string {
  const fixed = ([first, ...rest]: string[]): string => (rest.length > 0 ? first.replace(/[^/]*$/, "") : first);
  const [folder, ...parts] = [...argumentsOf(node, "join"), ...argumentsOf(node, "resolve")];
  if (isFolder(folder)) {
    const pieces = parts.map((part) => piecesOf(part, code));
    const computed = pieces.findIndex(({ length }) => length > 1);
    return (computed < 0 ? pieces : pieces.slice(0, computed + 1)).map(fixed).join("/");
  }
  const [path, base] = argumentsOf(node, "URL");
  if (isFolder(base)) return fixed(piecesOf(path, code));

  let first: Ast.Expression | undefined = node;
  while (first.type === "Binary" && first.operator === "+") first = first.left;
  if (first.type === "Template") first = first.expressions[0];
  if (first === node || !isFolder(first)) return "";
  const [before, ...after] = piecesOf(node, code);
  return before === "" ? fixed(after) : "";
}
