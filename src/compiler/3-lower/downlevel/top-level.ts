// A module's declarations cannot move into a `try`: they may be exported, and a cycle may call its functions early.
// So after a top-level `using`, each declaration stays where it is, and only the code that may throw is guarded.
// `export const a = f();` → `let a$; try { a$ = f(); } catch (error$) { resources$.abort(error$); } export const a = a$;`
import { boundNames } from "../../2-analyse/javascript/bindings.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import { classValue, declareClass } from "./classes.ts";
import type { Downlevelling } from "./downlevelling.ts";
import { named } from "./naming.ts";
import { isUsing, Resources } from "./using.ts";

/** The first top-level `using`, and all that follows it. */
export function statementsUnderResources({ body }: Ast.Module): Ast.Statement[] {
  const first = body.findIndex(isUsing);
  return first < 0 ? [] : body.slice(first);
}

/** Returns what has to end the file. */
export function lowerTopLevel(dx: Downlevelling, module: Ast.Module): ir.Part[] {
  const statements = statementsUnderResources(module);
  if (statements.length === 0) return [];
  const resources = new Resources(dx, statements.filter(isUsing));
  const top = new TopLevel(dx, resources);
  for (let index = 0; index < statements.length; index++) {
    const node = statements[index];
    if (isHoisted(node)) continue;
    if (declares(node)) {
      dx.rewrite(node, [...(index === 0 ? [resources.open()] : []), ...top.declaration(node)]);
      continue;
    }
    while (statements[index + 1] && !isHoisted(statements[index + 1]) && !declares(statements[index + 1])) index++;
    const run = { start: node.start, end: statements[index].end };
    dx.rewrite(run, [resources.guard(dx.text(run))]);
  }
  // The file may end in a comment, or in a statement with no semicolon.
  return [ir.text([ir.word("\n"), { type: "Seam" }, resources.dispose(), ir.word("\n")])];
}

const declarationIn = (node: Ast.Statement): Ast.Statement => (node.type === "Export" ? node.declaration : node);

/** Whether nothing runs where the statement stands. */
const isHoisted = (node: Ast.Statement): boolean =>
  ["Import", "ExportNames", "Function"].includes(declarationIn(node).type);

const declares = (node: Ast.Statement): boolean =>
  node.type === "Export" || node.type === "Class" || (node.type === "Variables" && node.kind !== "var");

class TopLevel {
  readonly #dx: Downlevelling;
  readonly #resources: Resources;

  constructor(dx: Downlevelling, resources: Resources) {
    this.#dx = dx;
    this.#resources = resources;
  }

  declaration(statement: Ast.Statement): ir.Statement[] {
    const dx = this.#dx;
    const node = declarationIn(statement);
    if (node.type === "Variables") {
      const keywords = `${statement === node ? "" : "export "}${isUsing(node) ? "const" : node.kind} `;
      return node.declarators.flatMap((each) =>
        this.#declarator(node, each, keywords).map((part) => ir.at(each.start, part)),
      );
    }
    if (node.type === "Class")
      return this.#through("class", classValue(dx, node), (held) => declareClass(dx, node, held));
    const value = named(dx, (node as Ast.ExpressionStatement).expression, "default");
    return this.#through("value", value, (held) => [ir.text([ir.word("export default "), held, ir.word(";")])]);
  }

  #declarator(owner: Ast.Variables, node: Ast.Declarator, keywords: string): ir.Statement[] {
    const dx = this.#dx;
    const { target, initializer } = node;
    const declare = (...parts: ir.Part[]): ir.Statement => ir.text([ir.word(keywords), ...parts, ir.word(";")]);
    const cannotThrow = !initializer || initializer.type === "Function" || initializer.type === "Literal";
    if (target.type === "Identifier") {
      if (cannotThrow && !isUsing(owner)) return [declare(dx.text(node))];
      const value = named(dx, initializer!, target.name);
      const used = isUsing(owner) ? this.#resources.use(owner, value) : value;
      return this.#through(target.name, used, (held) => [declare(dx.text(target), ir.word(" = "), held)]);
    }

    // Destructuring may throw too, so it becomes an assignment inside the guard, and `const` becomes `let`.
    const bound = boundNames(target);
    const names = bound.map((name) => dx.text(name));
    if (owner.kind !== "const" || !bound.some((name) => dx.analysis.bindingOf(name)?.assigned)) {
      const variables = names.map((name) => ir.text([ir.word(keywords.replace("const", "let")), name, ir.word(";")]));
      return [...variables, this.#resources.guard(ir.run(ir.parenthesized(dx.text(node))))];
    }
    // The program assigns to one of these constants, and that has to throw. So they are copied out of the guard.
    const values = dx.fresh("values");
    const inner = ir.text([ir.word("const "), dx.text(node), ir.word(";")]);
    const copy = ir.run(ir.assign(values, ir.array(...names)));
    return [ir.variable(values), this.#resources.guard(inner, copy), declare(ir.assign(ir.array(...names), values))];
  }

  #through(hint: string, value: ir.Expression, declare: (held: ir.Identifier) => ir.Statement[]): ir.Statement[] {
    const held = this.#dx.fresh(hint);
    return [ir.variable(held), this.#resources.guard(ir.run(ir.assign(held, value))), ...declare(held)];
  }
}
