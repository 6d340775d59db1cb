// ESLint works out which code can run, and in what order, from the types of JavaScript's nodes. To it, an unknown node
// is a straight line, so a `return` in one arm would make the next arm unreachable.
//
// It does that work in one walk, before any rule runs. For that walk, each form that branches holds its parts in the
// `if`, `try`, loop or function that it behaves as. When the walk ends, those stand-ins lose their types, so that no
// rule fires on them, and the parts get their real parents back.
//
// React's rules of hooks have a copy of that analysis, which runs later, among the rules. It also goes by the type of a
// node's parent. So a stand-in that it must know of is given a parent that is in no tree, and that no rule is called on.
import type { Comprehension, MatchArm } from "../full-tree/dialect-nodes.ts";
import { child, children, type Node, type Program } from "../full-tree/node.ts";
import { eachChild, type Keys } from "../full-tree/walk.ts";
import { LINTER_KEYS } from "./adjust.ts";

// prettier-ignore
const BRANCHING = [
  "ComprehensionExpression", "DefExtenuateBody", "DeferredCode", "ExtenuateClause", "ExtenuateExpression", "ForClause",
  "IfClause", "LayoutDeclaration", "MatchArm", "MatchExpression", "VariantFieldType",
];

/** Returns the keys that ESLint is to walk by. They change when its first walk ends. */
export function describeFlow(program: Program, nodes: Node[]): Keys {
  const flow = new Flow();
  for (const node of nodes) flow.describe(node);

  const keys: Keys = { ...LINTER_KEYS, FlowStandIn: [], Program: ["body", "afterBody"] };
  for (const type of BRANCHING) keys[type] = ["flow"];
  Object.defineProperty(program, "afterBody", {
    get() {
      // Only ESLint's own walk sets parents.
      if (!program.body[0].parent || keys.Program.length === 1) return null;
      Object.assign(keys, LINTER_KEYS);
      flow.withdraw();
      for (const node of nodes) if (node.type === "DeferenceParameter") child(node, "parameter").parent = node.parent;
      return null;
    },
  });
  return keys;
}

class Flow {
  readonly #owners = new Set<Node>();
  readonly #standIns = new Map<Node, Node>();

  describe(node: Node): void {
    switch (node.type) {
      case "MatchExpression":
      case "VariantFieldType":
        return this.#set(node, child(node, "subject"), this.#arms(node));
      case "ExtenuateClause":
        return this.#set(node, this.#arms(node));
      case "ExtenuateExpression":
      case "DefExtenuateBody":
        return this.#set(
          node,
          children(node, "handlers").reduce(this.#catching, (node.expression ?? node.block) as Node),
        );
      case "ComprehensionExpression":
        return this.#comprehension(node as Comprehension);
      case "DeferredCode":
        return this.#set(node, this.#maybe(node, this.#later(node, child(node, "body"))));
      case "LayoutDeclaration": {
        const [id, ...parts] = LINTER_KEYS[node.type].flatMap((field) => (node[field] ?? []) as Node | Node[]);
        return this.#set(node, id, this.#later(node, this.#inOrder(node, parts)));
      }
    }
  }

  withdraw(): void {
    for (const [standIn, parent] of this.#standIns) Object.assign(standIn, { type: "FlowStandIn", parent });
    for (const owner of this.#owners) {
      delete owner.flow;
      eachChild(owner, (part) => void (part.parent = owner), LINTER_KEYS);
    }
  }

  #set(owner: Node, ...flow: Node[]): void {
    owner.flow = flow;
    this.#owners.add(owner);
  }

  #standIn(owner: Node, type: string, fields?: object): Node {
    const standIn = { type, range: owner.range, loc: owner.loc, ...fields };
    this.#standIns.set(standIn, owner);
    return standIn;
  }

  #inOrder(owner: Node, parts: (Node | null)[]): Node {
    return this.#standIn(owner, "SequenceExpression", { expressions: parts.filter(Boolean) });
  }

  /**
   * Code that may not run, as a default value may not. React forks when it sees that `inner` is a default, and joins
   * when it leaves an `AssignmentPattern`. `outer` takes that type only in between, after the rules have entered it.
   */
  #maybe(owner: Node, code: Node): Node {
    const inner = this.#inOrder(owner, [code]);
    const outer = this.#inOrder(owner, [inner]);
    this.#standIns.set(inner, {
      type: "AssignmentPattern",
      range: owner.range,
      parent: owner,
      get right() {
        outer.type = "AssignmentPattern";
        return inner;
      },
    });
    return outer;
  }

  /**
   * Code with a path of its own. It passes for a field's value, so that `no-invalid-this` lets it use `this`. React
   * starts a path only for a plain field, which a block needs, or its `return` would seem to leave the component.
   */
  #later(owner: Node, body: Node): Node {
    const value = this.#standIn(owner, "StaticBlock", { body: [body] });
    const type = body.type === "BlockStatement" && !owner.sharesVariables ? "PropertyDefinition" : "AccessorProperty";
    this.#standIns.set(value, { type, range: owner.range, key: owner, value, parent: owner });
    return value;
  }

  /** Each arm is an `if` with the next in its `else`. After the last, the form throws. */
  #arms(owner: Node): Node {
    return (owner.arms as MatchArm[]).reduceRight<Node>(
      (alternate, arm) => {
        const { pattern, guard, body } = arm;
        const test = guard
          ? this.#standIn(arm, "LogicalExpression", { operator: "&&", left: pattern, right: this.#maybe(arm, guard) })
          : pattern;
        this.#set(arm, this.#standIn(arm, "IfStatement", { test, consequent: this.#maybe(arm, body), alternate }));
        return arm;
      },
      this.#standIn(owner, "ThrowStatement"),
    );
  }

  readonly #catching = (block: Node, clause: Node): Node =>
    this.#standIn(clause, "TryStatement", {
      block: this.#maybe(clause, block),
      handler: this.#standIn(clause, "CatchClause", { body: clause }),
    });

  #comprehension(node: Comprehension): void {
    const first = node.clauses.reduceRight(
      (rest, clause) => {
        if (clause.type === "IfClause") {
          this.#set(clause, this.#standIn(clause, "IfStatement", { test: clause.test, consequent: rest }));
        } else {
          const left = this.#inOrder(clause, [child(clause, "left"), child(clause, "index")]);
          this.#set(
            clause,
            this.#standIn(clause, "ForOfStatement", { left, right: clause.right, body: this.#maybe(clause, rest) }),
          );
        }
        return clause;
      },
      this.#inOrder(node, [node.key, node.element]),
    );
    this.#set(node, first);
  }
}
