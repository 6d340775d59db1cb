// Whether assigning a class field could run a setter, which defining it would not.
import { isBuiltin } from "node:module";
import { keyName } from "../compiler/1-parse/literals.ts";
import { hasModifier } from "../compiler/2-analyse/javascript/classes.ts";
import type * as Ast from "../compiler/ast/index.ts";
import { isInstalled } from "../modules/files/paths.ts";
import type { Declarations } from "./declarations.ts";
import { SCRIPT, type Project } from "./project.ts";
import type { SourceFile } from "./source-file.ts";

/** Parents from outside the project that are known to have no setters for a class to lean on. */
const PLAIN_GLOBALS = /^(?:\w*Error|Object|Array|(?:Weak)?(?:Map|Set)|Promise|Date|Event|EventTarget)$/;
const PLAIN_PACKAGES = /^(?:react|preact)(?:\/|$)/;

interface Located {
  file: SourceFile;
  node: Ast.Class;
}

export class Ancestry {
  readonly #project: Project;
  readonly #declarations: Declarations;
  #heirs: { node: Ast.Class; ancestors: Ast.Class[] }[] | undefined;

  constructor(project: Project, declarations: Declarations) {
    this.#project = project;
    this.#declarations = declarations;
  }

  /** A parent that cannot be read, such as `HTMLElement`, may have any setter on its instances. */
  mayHaveSetter(file: SourceFile, node: Ast.Class, names: string[], isStatic: boolean): boolean {
    if (names.length === 0) return false;
    const { ancestors, complete } = this.#ancestorsOf({ file, node });
    const heirs = this.#heirsWithSetters().filter((heir) => heir.ancestors.includes(node));
    const relatives = isStatic ? ancestors : [...ancestors, ...heirs.map((heir) => heir.node)];
    return (
      (!complete && !isStatic) ||
      relatives.some((each) => settersOf(each, isStatic).some((name) => names.includes(name)))
    );
  }

  #ancestorsOf(start: Located): { ancestors: Ast.Class[]; complete: boolean } {
    const ancestors: Ast.Class[] = [];
    let parent = this.#parentOf(start);
    for (; typeof parent === "object" && !ancestors.includes(parent.node); parent = this.#parentOf(parent)) {
      ancestors.push(parent.node);
    }
    return { ancestors, complete: parent === "plain" };
  }

  #parentOf({ file, node }: Located): Located | "plain" | "unknown" {
    let root = node.heritage?.expression;
    if (!root) return "plain";
    while (root.type === "Typed") root = root.expression;
    const isName = root.type === "Identifier";
    while (root.type === "Member") root = root.object;
    if (root.type !== "Identifier") return "unknown";

    const binding = file.analysis.bindingOf(root);
    if (!binding) return isName && PLAIN_GLOBALS.test(root.name) ? "plain" : "unknown";
    const own = file.nodes("Class").find(({ name }) => name === binding.node);
    if (own) return isName ? { file, node: own } : "unknown";
    if (binding.kind !== "import") return "unknown";
    const { from } = file
      .nodes("Import")
      .find(({ start, end }) => start < binding.node.start && binding.node.end < end)!;
    if (PLAIN_PACKAGES.test(keyName(from.path)) || isBuiltin(keyName(from.path))) return "plain";
    const found = isName ? this.#declarations.local(file, root.name) : undefined;
    return found?.node?.type === "Class" && !isInstalled(found.file!.path)
      ? { file: found.file!, node: found.node }
      : "unknown";
  }

  #heirsWithSetters(): { node: Ast.Class; ancestors: Ast.Class[] }[] {
    // The words only spare the parser the files that cannot hold such a class.
    return (this.#heirs ??= this.#project
      .filesLike(SCRIPT)
      .filter(({ text }) => /\bextends\b/.test(text) && /\b(?:set|accessor)\s/.test(text))
      .flatMap((file) => file.nodes("Class").map((node) => ({ file, node })))
      .filter(({ node }) => node.heritage && settersOf(node, false).length > 0)
      .map((heir) => ({ node: heir.node, ancestors: this.#ancestorsOf(heir).ancestors })));
  }
}

function settersOf({ members }: Ast.Class, isStatic: boolean): string[] {
  return members.flatMap((member) => {
    const { definition } = member;
    const sets = definition.type === "Method" ? definition.kind === "set" : hasModifier(member, "accessor");
    return sets && "key" in definition && hasModifier(member, "static") === isStatic
      ? (keyName(definition.key) ?? [])
      : [];
  });
}
