// Teaches typescript-eslint's scope analysis the dialect's forms. A method named for a node's type visits that node.
import { ParameterDefinition, VariableDefinition, type Scope } from "@typescript-eslint/scope-manager";
import type { TSESTree } from "@typescript-eslint/types";
import { Referencer } from "../../node_modules/@typescript-eslint/scope-manager/dist/referencer/index.js";
import { builtIn, isEncoding } from "../compiler/2-analyse/layouts/built-ins.ts";
import type { Comprehension, Layout, LayoutField, MatchArm } from "../full-tree/dialect-nodes.ts";
import { child, type Node } from "../full-tree/node.ts";
import { eachChild } from "../full-tree/walk.ts";
import { LINTER_KEYS } from "./adjust.ts";

/** The analysis declares its methods for TypeScript's nodes, and takes any node. */
const usual = (node: unknown): never => node as never;

const isBuiltInType = (name: string): boolean => isEncoding(name) || builtIn(name, false) !== undefined;

export class DialectReferencer extends Referencer {
  /** Names that need no declaration, such as `nil` and `u8`, yet refer to one if there is one. */
  readonly builtIns = new Set<unknown>();
  /** The fields that a layout's expression can see, and the scope outside which they hide other names. */
  #fields: { names: Set<unknown>; scope: Scope } | undefined;

  #visit(...nodes: unknown[]): void {
    for (const node of nodes.flat()) this.visit(usual(node));
  }

  /** Closes the scopes that `visit` opens. */
  #closingAfter(visit: () => void): void {
    const outer = this.currentScope();
    visit();
    while (this.currentScope() !== outer) this.scopeManager.currentScope = this.currentScope().close(this.scopeManager);
  }

  #define(name: Node, holder: Node): VariableDefinition {
    // `holder` serves as both the declarator and the declaration.
    holder.kind = "const";
    const definition = new VariableDefinition(usual(name), usual(holder), usual(holder));
    this.currentScope().defineIdentifier(usual(name), definition);
    return definition;
  }

  protected override Identifier(node: TSESTree.Identifier): void {
    if (this.#isField(node.name)) return;
    if (node.name === "nil" || (node.name === "raw" && this.#fields)) this.builtIns.add(node);
    super.Identifier(node);
  }

  protected UnaryExpression(node: Node): void {
    this.#visit(node.argument);
    if (node.operator === "typeof") this.builtIns.delete(node.argument);
  }

  // Deferences

  protected DeferredCode(node: Node): void {
    this.#closingAfter(() => {
      if (node.sharesVariables) this.scopeManager.nestBlockScope(usual(node));
      else this.scopeManager.nestFunctionScope(usual(node), false);
      this.#visit(node.body);
    });
  }

  protected ForwardedMember(node: Node): void {
    if (node.computed) this.#visit(node.key);
  }

  // Patterns

  /** Names in a pattern refer to the scope outside it, so its bindings come into scope only afterwards. */
  #visitPattern(pattern: Node, owner: Node): void {
    const bindings = new Map<unknown, Node>();
    const visit = (node: Node): void => {
      if (node.type === "BindingPattern") {
        if (node.pattern) visit(child(node, "pattern"));
        // Each side of a `|` binds the same names.
        if (!bindings.has(child(node, "id").name)) bindings.set(child(node, "id").name, node);
      } else if (node.type === "KeyPattern") {
        if (node.computed) this.#visit(node.key);
        visit(child(node, "value"));
      } else if (node.type.endsWith("Pattern")) {
        eachChild(node, visit, LINTER_KEYS);
      } else {
        this.#visit(node);
      }
    };
    visit(pattern);
    if (bindings.size > 0) this.scopeManager.nestBlockScope(usual(owner));
    for (const binding of bindings.values()) this.#define(child(binding, "id"), binding);
  }

  protected MatchArm(node: MatchArm): void {
    this.#closingAfter(() => {
      this.#visitPattern(node.pattern, node);
      this.#visitCondition(node.guard, node);
      this.#visit(node.body);
    });
  }

  /** Leaves open the scope of what each `is` in a chain of `&&` binds. */
  #visitCondition(test: Node | null, owner: Node): void {
    const chain = test ? [test] : [];
    while (chain[0]?.operator === "&&") chain.splice(0, 1, child(chain[0], "left"), child(chain[0], "right"));
    for (const part of chain) {
      if (part.operator === "&&") this.#visitCondition(part, owner);
      else this.#visit(part.type === "IsExpression" ? part.left : part);
      if (part.type === "IsExpression") this.#visitPattern(child(part, "right"), owner);
    }
  }

  /** An `is` outside a condition. The compiler refuses it if it binds. */
  protected IsExpression(node: Node): void {
    this.#closingAfter(() => this.#visitCondition(node, node));
  }

  #visitBranch(node: Node, whenTrue: unknown): void {
    this.#closingAfter(() => {
      this.#visitCondition(child(node, "test"), node);
      this.#visit(whenTrue);
    });
    this.#visit(node.alternate);
  }

  protected IfStatement(node: Node): void {
    this.#visitBranch(node, node.consequent);
  }

  protected ConditionalExpression(node: Node): void {
    this.#visitBranch(node, node.consequent);
  }

  protected WhileStatement(node: Node): void {
    this.#visitBranch(node, node.body);
  }

  // Comprehensions

  protected ComprehensionExpression(node: Comprehension): void {
    this.#closingAfter(() => {
      for (const clause of node.clauses) {
        if (clause.type === "IfClause") this.#visitCondition(child(clause, "test"), node);
        else this.#visitForClause(clause, node);
      }
      this.#visit(node.key, node.element);
    });
  }

  #visitForClause(clause: Node, owner: Node): void {
    this.#visit(clause.right);
    this.scopeManager.nestBlockScope(usual(owner));
    this.visitPattern(usual(clause.left), (name) => this.#define(usual(name), clause), { processRightHandNodes: true });
    this.visitType(usual(child(clause, "left").typeAnnotation));
    if (clause.index) this.#define(child(clause, "index"), clause);
  }

  // Layouts. A field is a property of the decoded value, so it is no variable, and is never unused.

  #isField(name: string): boolean {
    if (!this.#fields?.names.has(name)) return false;
    for (let scope = this.currentScope(); scope !== this.#fields.scope; scope = scope.upper!) {
      if (scope.set.has(name)) return false;
    }
    return true;
  }

  #seeing(fields: LayoutField[], ...nodes: unknown[]): void {
    const outer = this.#fields;
    const names = new Set([...fields.map(({ key }) => key?.name ?? key?.value), ...(outer?.names ?? [])]);
    this.#fields = { names, scope: this.currentScope() };
    this.#visit(...nodes);
    this.#fields = outer;
  }

  protected LayoutDeclaration(node: Layout): void {
    // Like a class, a layout is both a value and a type.
    Object.assign(this.#define(node.id, node), { isTypeDefinition: true });
    this.#closingAfter(() => {
      const scope = this.scopeManager.nestFunctionScope(usual(node), false);
      for (const parameter of node.params) {
        this.visitPattern(
          usual(parameter),
          (name, { rest }) => scope.defineIdentifier(name, new ParameterDefinition(name, usual(node), rest)),
          { processRightHandNodes: true },
        );
        this.visitFunctionParameterTypeAnnotation(usual(parameter));
      }
      this.#visit(node.order);
      const fields = node.alias ? [node.alias] : node.fields;
      for (const [index, field] of fields.entries()) {
        this.#seeing(fields.slice(0, index), field.alignment, field.fieldType, field.within, field.at, field.condition);
        if (field.within) this.#noteBuiltInType(field.within);
        this.#seeing(field.fieldType ? fields : fields.slice(0, index), field.value);
        this.#seeing(fields.slice(0, index + 1), field.where);
      }
    });
  }

  protected NamedFieldType(node: Node): void {
    // A type's name is never a field's.
    const fields = this.#fields;
    this.#fields = undefined;
    this.#visit(node.name);
    this.#fields = fields;
    this.#noteBuiltInType(child(node, "name"));
    this.#visit(node.arguments);
  }

  protected SizedFieldType(node: Node): void {
    this.#visit(node.element, node.length);
    if (node.length) this.#noteBuiltInType(child(node, "length"));
  }

  #noteBuiltInType(name: Node): void {
    if (name.type === "Identifier" && isBuiltInType(name.name as string)) this.builtIns.add(name);
  }

  protected DependentFieldType(node: Node): void {
    this.#closingAfter(() => {
      this.scopeManager.nestBlockScope(usual(node));
      this.#define(child(node, "before"), node);
      this.#visit(node.inner);
    });
  }
}
