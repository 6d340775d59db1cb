// esbuild renames a variable that shadows or collides with another, and with it the function or class that it holds.
// Its `keepNames` mends that by calling a helper from inside every function, whose text then runs nowhere else.
// So here the variable gets its name back where nothing is in the way, and otherwise the value alone is named.
import type { Analysis } from "../../compiler/2-analyse/index.ts";
import type { Binding } from "../../compiler/2-analyse/scope.ts";
import type * as Ast from "../../compiler/ast/index.ts";

export type Edit = Ast.Span & { text: string };

type Node =
  Ast.Module | Ast.Statement | Ast.Expression | Ast.Case | Ast.Declarator | Ast.BindingElement | Ast.Parameter;

/** A function or class, and the identifier that it takes its `name` from. */
interface Naming {
  name: Ast.Identifier;
  value: Ast.Func | Ast.Class;
  /** For a declaration, the statements that it is among. */
  siblings: Ast.Statement[] | undefined;
}

/** A node that is still to be visited, with what lies around it. */
interface Pending {
  value: object;
  parent: Node;
  /** The nearest function, or the module. No variable that is declared here can be seen outside it. */
  region: Ast.Span;
}

export function restoreNames(analysis: Analysis, originalOf: (name: Ast.Identifier) => string | undefined): Edit[] {
  const { namings, regions, keys } = readTree(analysis);
  const uses = new Map<Binding | undefined, Ast.Identifier[]>();
  const spelled = new Map<string, Ast.Identifier[]>();
  const declared = analysis.scopes.flatMap(({ bindings }) => [...(bindings?.values() ?? [])].map(({ node }) => node));
  for (const node of new Set([...declared, ...analysis.references])) {
    listIn(uses, analysis.bindingOf(node)).push(node);
    listIn(spelled, node.name).push(node);
  }

  const restored = new Set<Binding | undefined>();
  return namings.flatMap((naming): Edit[] => {
    const text = originalOf(naming.name);
    const binding = analysis.bindingOf(naming.name);
    if (text === undefined || text === naming.name.name || restored.has(binding)) return [];
    const region = binding && !binding.redeclared && binding.scope !== analysis.scope && regions.get(binding.node);
    const isInTheWay = ({ start }: Ast.Span): boolean => !region || (region.start <= start && start < region.end);
    const own = listIn(uses, binding);
    if (!region || text === "default" || listIn(spelled, text).some(isInTheWay) || own.some((use) => keys.has(use)))
      return nameValue(naming, text);
    restored.add(binding);
    for (const use of own) listIn(spelled, text).push(use);
    return own.map(({ start, end }) => ({ start, end, text }));
  });
}

/** `a2 = () => {}` → `a2 = { "a": () => {} }["a"]`, and `function f2() {}` → `Object.defineProperty(f2, "name", …); …` */
function nameValue({ name, value, siblings }: Naming, original: string): Edit[] {
  const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });
  const key = JSON.stringify(original);
  if (value.name !== name) return [insert(value.start, `{ [${key}]: `), insert(value.end, ` }[${key}]`)];

  const [before, after] = ["globalThis.Object.defineProperty(", `, "name", { value: ${key} })`];
  if (!siblings) return [insert(value.start, `(${before}`), insert(value.end, `${after})`)];
  if (value.type === "Class") return [insert(value.end, ` ${before}${name.name}${after};`)];
  const isDirective = (node: Ast.Statement): boolean =>
    node.type === "ExpressionStatement" && node.expression.type === "Literal";
  const first = siblings.find((node) => node.type !== "Import" && !isDirective(node))!;
  return [insert(first.start, `${before}${name.name}${after}; `)];
}

/** `keys` are the identifiers that are a property's key as well as a variable, as in `{ a }`. */
function readTree({ module, shorthands }: Analysis): {
  namings: Naming[];
  regions: Map<Node, Ast.Span>;
  keys: Set<Node>;
} {
  const [namings, regions, keys] = [[] as Naming[], new Map<Node, Ast.Span>(), new Set<Node>(shorthands)];
  const pending: Pending[] = [{ value: module.body, parent: module, region: module }];
  for (let next; (next = pending.pop());) {
    const { value, parent, region } = next;
    const node = "type" in value ? (value as Node) : undefined;
    const naming = node && namingIn(node, parent);
    if (naming) namings.push(naming);
    if (node?.type === "BindingElement" && !node.key) keys.add(node.target as Node);
    if (node?.type === "Identifier" && !regions.has(node)) regions.set(node, region);
    // The name of a declaration belongs to the code around it, and that of an expression to the expression.
    if (naming && naming.value === node) regions.set(naming.name, naming.siblings ? region : node);
    for (const child of Object.values(value) as unknown[]) {
      if (typeof child === "object" && child)
        pending.push({ value: child, parent: node ?? parent, region: node?.type === "Function" ? node : region });
    }
  }
  return { namings: namings.sort((a, b) => a.name.start - b.name.start), regions, keys };
}

function namingIn(node: Node, parent: Node): Naming | undefined {
  if (node.type === "Function" || node.type === "Class") {
    const isListed = parent.type === "Module" || parent.type === "Block" || parent.type === "Case";
    return node.name
      ? {
          name: node.name,
          value: node,
          siblings: isListed ? parent.body : parent.type === "Export" ? [parent] : undefined,
        }
      : undefined;
  }
  const value = node.type === "Assignment" ? node.value : "initializer" in node ? node.initializer : undefined;
  const isAnonymous = (value?.type === "Function" || value?.type === "Class") && !value.name;
  return isAnonymous && "target" in node && "name" in node.target && node.target.type === "Identifier"
    ? { name: node.target, value, siblings: undefined }
    : undefined;
}

function listIn<Key, Item>(map: Map<Key, Item[]>, key: Key): Item[] {
  if (!map.has(key)) map.set(key, []);
  return map.get(key)!;
}
