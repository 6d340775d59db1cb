// The expressions that name a file: `import()`, `require()`, `new URL(…, import.meta.url)` and their relatives.
import type * as Ast from "../../compiler/ast/index.ts";
import { isRelative } from "../resolve/specifiers.ts";
import {
  argumentsOf,
  makesRequire,
  nameOf,
  pathFromModule,
  piecesOf,
  variablesHolding,
  withoutHref,
  type Argument,
} from "./idioms.ts";
import type { Outline, Request } from "./index.ts";
import { nodesAround, wordsLike } from "./walk.ts";

type Kind = Exclude<Request["kind"], "static">;

type Details = Pick<Request, "attributed" | "wrapper" | "loader">;

/** The comments by which bundlers are told to leave a path alone. */
const IGNORE = /@vite-ignore|webpackIgnore:\s*true/;

export class ExpressionReader {
  readonly #outline: Outline;
  readonly #module: Ast.Module;
  readonly #code: string;
  /** The variables that hold what `createRequire` made for this module. */
  readonly #requires: Set<string>;
  /** The paths that an `import()` has taken as its own. */
  readonly #taken = new Set<Argument>();

  constructor(outline: Outline, module: Ast.Module, code: string) {
    this.#outline = outline;
    this.#module = module;
    this.#code = code;
    this.#requires = variablesHolding(module, makesRequire);
  }

  read(): void {
    for (const node of nodesAround(wordsLike(["import", "require", ...this.#requires]), this.#module, this.#code)) {
      this.#note(node as Ast.Expression);
    }
  }

  #note(node: Ast.Expression): void {
    const { features } = this.#outline;
    if (node.type === "ImportMeta" && !features.has("import.meta")) features.set("import.meta", node);
    if (node.type === "ImportCall") {
      if (!features.has("import()")) features.set("import()", node);
      if (node.options && !features.has("import attributes")) features.set("import attributes", node.options);
      this.#noteImport(node);
    } else if (node.type === "New") {
      const path = pathFromModule(node);
      if (path) this.#notePath("url", node, path);
    } else if (node.type === "Call" && node.arguments.length === 1) this.#noteCall(node);
  }

  /** `import(new URL("./a.def", import.meta.url))` is `import("./a.def")`, and must give the same module. */
  #noteImport(call: Ast.ImportCall): void {
    const attributed = call.options !== null;
    const url = withoutHref(call.specifier);
    const relative = pathFromModule(url);
    const isPath = relative && isRelative(piecesOf(relative, this.#code)[0]);
    const inner = isPath ? relative : argumentsOf(url, "import.meta.resolve")[0];
    if (!inner) return this.#notePath("dynamic", call, call.specifier, { attributed });
    const { start, end } = call.specifier;
    this.#notePath("dynamic", call, inner, { attributed, wrapper: { start, end } });
    this.#taken.add(inner);
  }

  #noteCall(call: Ast.Call): void {
    const { callee, arguments: args } = call;
    if (nameOf(callee) === "import.meta.resolve") return this.#notePath("resolve", call, args[0]);
    const onlyResolves = callee.type === "Member" && callee.property.name === "resolve";
    const loader = onlyResolves ? callee.object : callee;
    const name = nameOf(loader) ?? "";
    const created = this.#requires.has(name) || makesRequire(loader);
    if (!created && name !== "require") return;
    const { start, end } = loader;
    this.#notePath("require", call, args[0], { loader: { start, end, created, onlyResolves } });
  }

  #notePath(kind: Kind, call: Ast.Span, argument: Argument, details: Details = {}): void {
    if (argument.type === "Spread" || this.#taken.has(argument)) return;
    const choices = choicesIn(argument).map((node) => ({ node, pieces: piecesOf(node, this.#code) }));
    if (choices.every(({ pieces }) => pieces.length === 1)) {
      for (const { node, pieces } of choices) {
        this.#outline.requests.push({ kind, specifier: pieces[0], ...details, start: node.start, end: node.end });
      }
      return;
    }

    const { start, end } = argument;
    const before = this.#module.comments.filter((comment) => call.start < comment.start && comment.end <= start);
    const isIgnored = before.some((at) => IGNORE.test(this.#code.slice(at.start, at.end)));
    if (kind === "resolve" || isUrl(argument) || isIgnored) return;
    const [prefix, ...between] = piecesOf(argument, this.#code);
    const suffix = between.pop()!;
    const descends = [...between, suffix].some((piece) => piece.includes("/"));
    this.#outline.computed.push({ kind, prefix, suffix, descends, ...details, callStart: call.start, start, end });
  }
}

/** The branches of `a ? b : c`. */
function choicesIn(node: Ast.Expression): Ast.Expression[] {
  return node.type === "Conditional" ? [node.consequent, node.alternate].flatMap(choicesIn) : [node];
}

/** Whether the expression gives a whole URL, which means the same from any file. */
function isUrl(node: Ast.Expression): boolean {
  if (node.type === "Member" && node.property.name === "href") return true;
  return ["URL", "pathToFileURL", "import.meta.resolve"].some(
    (name) => argumentsOf(withoutHref(node), name).length > 0,
  );
}
