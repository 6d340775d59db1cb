import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { parse, type Parsed } from "../compiler/1-parse/index.ts";
import { analyse, type Analysis } from "../compiler/2-analyse/index.ts";
import type * as Ast from "../compiler/ast/index.ts";
import { CompileError } from "../diagnostics/compile-error.ts";
import { Reporter } from "../diagnostics/reporter.ts";
import { outcomeOf } from "../modules/outcome.ts";
import { shownPath } from "../modules/files/shown-path.ts";

/** The kinds of node that a migration looks for. */
type Sought = Ast.Expression | Ast.Statement | Ast.Decorator;
type Of<Type> = Extract<Sought, { type: Type }>;

/** A file of the project. Its syntax is read by the compiler's own parser, and only when it is asked for. */
export class SourceFile {
  readonly path: string;
  /** With any byte-order mark, so that writing it back changes nothing. */
  readonly text: string;
  /** Latin-1 stands for anything but UTF-8, because it gives every byte back. */
  readonly encoding: "utf8" | "latin1";
  #parsed: Parsed | CompileError | undefined;
  #analysis: Analysis | undefined;
  #parents: Map<Ast.Node<string>, Ast.Node<string>> | undefined;

  /** Give `bytes` for a file as it will be, and not as it is on the disk. */
  constructor(path: string, bytes: Buffer = readFileSync(path)) {
    this.path = path;
    this.encoding = isUtf8(bytes) ? "utf8" : "latin1";
    this.text = bytes.toString(this.encoding);
  }

  get isTypeScript(): boolean {
    return /\.[cm]?tsx?$/.test(this.path);
  }

  get isModule(): boolean {
    return (
      this.module?.body.some(({ type }) => type === "Import" || type === "Export" || type === "ExportNames") ?? false
    );
  }

  get parsed(): Parsed | CompileError {
    return (this.#parsed ??= outcomeOf(() => parse(this.reporter())));
  }

  /** Undefined if the parser cannot read the file. */
  get module(): Ast.Module | undefined {
    return this.parsed instanceof CompileError ? undefined : this.parsed.module;
  }

  /** Only for a file that has a `module`. */
  get analysis(): Analysis {
    return (this.#analysis ??= analyse(this.module!, this.reporter(), { resolves: true }));
  }

  reporter(): Reporter {
    return new Reporter(shownPath(this.path), this.text);
  }

  slice({ start, end }: Ast.Span): string {
    return this.text.slice(start, end);
  }

  /** The nodes of one type, each before those inside it. */
  nodes<Type extends Sought["type"]>(type: Type): Of<Type>[] {
    return [...this.#tree().keys()].filter((node): node is Of<Type> => node.type === type);
  }

  parentOf(node: Ast.Node<string>): Ast.Node<string> | undefined {
    return this.#tree().get(node);
  }

  #tree(): Map<Ast.Node<string>, Ast.Node<string>> {
    if (this.#parents) return this.#parents;
    const parents = (this.#parents = new Map<Ast.Node<string>, Ast.Node<string>>());
    const { module } = this;
    const queue: [object, Ast.Node<string>][] = module ? [[module.body, module]] : [];
    for (const [item, parent] of queue) {
      const node = "type" in item ? (item as Ast.Node<string>) : undefined;
      if (node) parents.set(node, parent);
      for (const part of Object.values(item) as unknown[]) {
        if (typeof part === "object" && part !== null) queue.push([part, node ?? parent]);
      }
    }
    return parents;
  }
}
