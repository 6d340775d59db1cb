// Object literals, and the keys and methods that classes share with them.
import { replacing } from "../../../diagnostics/fixes.ts";
import { keyName } from "../../1-parse/literals.ts";
import type * as Ast from "../../ast/index.ts";
import type { Context } from "../context.ts";
import { noteName } from "../dialect/forms.ts";
import { visitLazyProperty } from "../dialect/members.ts";
import type { Receiver } from "../frame.ts";
import type { Role } from "../sites.ts";
import { visitExpression } from "./expressions.ts";
import { reportMissingBody, visitFunction } from "./functions.ts";
import { checkPropertyName } from "./names.ts";

export function visitObject(cx: Context, node: Ast.ObjectLiteral, role: Role): void {
  let prototype: Ast.Key | undefined;
  let lazy = false;
  const suspensions = cx.frame.awaits + cx.frame.yields;
  for (const property of node.properties) {
    switch (property.type) {
      case "Property": {
        const { key } = property;
        visitKey(cx, key);
        visitExpression(cx, property.value);
        noteName(cx, property.value, key);
        if (key.end - key.start < "__proto__".length || keyName(key) !== "__proto__") break;
        if (prototype) cx.reporter.report("duplicate", key, { what: "`__proto__`", note: prototype });
        prototype = key;
        break;
      }
      case "Shorthand":
        if (property.initializer) {
          const fix = replacing({ start: property.name.end, end: property.initializer.start }, ": ");
          cx.reporter.report("shorthand-default", property, { name: property.name.name, fix });
        }
        visitExpression(cx, property.name, "shorthand");
        break;
      case "Method":
        if (property.value.body === null) reportMissingBody(cx, property.value, property.key);
        visitMethod(cx, property, false, "method");
        break;
      case "Spread":
        visitExpression(cx, property.argument);
        break;
      case "LazyProperty":
        visitLazyProperty(cx, property);
        lazy = true;
    }
  }
  if (!lazy) return;
  const suspends = cx.frame.awaits + cx.frame.yields > suspensions;
  cx.rewrite({ kind: "lazyObject", start: node.start, end: node.end, node, role, suspends });
}

export function visitKey(cx: Context, key: Ast.Key, inClass = false): void {
  if (key.type === "ComputedKey") visitExpression(cx, key.expression);
  else if (key.type !== "Literal") checkPropertyName(cx.reporter, key);
  if (key.type === "PrivateName" && !inClass) {
    cx.reporter.report("misplaced-word", key, { word: key.name, place: "to name a member of a class" });
  }
}

export function visitMethod(
  cx: Context,
  node: Ast.Method,
  inClass: boolean,
  receiver: Receiver["kind"],
  isConstructor = false,
): void {
  const { kind, key, value } = node;
  visitKey(cx, key, inClass);
  cx.erase(node.optional);
  if (kind !== "method") {
    const { parameters } = value.signature;
    const list = parameters.list.filter(({ target }) => target.type !== "This");
    if (kind === "get" ? list.length > 0 : list.length !== 1 || list[0].marks[0]?.text === "...") {
      const problem = kind === "get" ? "A getter takes no parameters" : "A setter takes exactly one parameter";
      cx.reporter.report("invalid-member", parameters, { problem });
    }
  }
  visitFunction(cx, value, receiver, isConstructor);
}
