// The members of a class that has decorators or `accessor`s. runtime/downlevel/decoration.ts is the other half.
import { keyName } from "../../1-parse/literals.ts";
import { hasModifier } from "../../2-analyse/javascript/classes.ts";
import { unwrap } from "../../2-analyse/javascript/operators.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import type { Downlevelling } from "./downlevelling.ts";
import { named } from "./naming.ts";

const code = (...parts: (string | ir.Part)[]): ir.Text =>
  ir.text(parts.map((part) => (typeof part === "string" ? ir.word(part) : part)));

export function decoratorList(dx: Downlevelling, decorators: Ast.Decorator[]): ir.Expression {
  return ir.array(...decorators.map(({ start, expression }) => ir.at(start, decoratorValue(dx, expression))));
}

/** A decorator that is a property gets its object as `this`. `@a.b` → `$decoratorIn(a, (owner$) => owner$.b)` */
function decoratorValue(dx: Downlevelling, expression: Ast.Expression): ir.Expression {
  const inner = unwrap(expression);
  if (inner.type !== "Member" && inner.type !== "Index") return dx.expression(expression);
  const [owner, key] = [ir.name("owner$"), ir.name("key$")];
  const helper = ir.helper("decoratorIn");
  if (inner.object.type === "Super") return ir.call(helper, ir.self(), ir.arrow([], dx.expression(inner)));
  const object = dx.expression(inner.object);
  if (inner.type === "Index")
    return ir.call(helper, object, ir.arrow([owner, key], ir.member(owner, key)), dx.expression(inner.index));
  return ir.call(helper, object, ir.arrow([owner], ir.dot(owner, dx.text(inner.property))));
}

/** One member, as it is being rewritten. */
interface Entry {
  member: Ast.ClassMember;
  key: Ast.Key;
  isStatic: boolean;
  /** Whether it is static, in a class that a decorator may replace. It then has to wait for the replacement. */
  waits: boolean;
  /** How many members were registered with the runtime before it. */
  index: ir.Expression;
}

export class Members {
  readonly #dx: Downlevelling;
  readonly #replaceable: boolean;
  #state: ir.Identifier | undefined;
  #count = 0;
  #initializesInstances = false;
  /** The static private members of a class that may be replaced. They move to classes that are put around it. */
  readonly #outerMethods: ir.Statement[] = [];
  readonly #outerFields: ir.Statement[] = [];

  constructor(dx: Downlevelling, replaceable: boolean) {
    this.#dx = dx;
    this.#replaceable = replaceable;
  }

  /** Returns the variable through which the rewritten class calls the runtime, if it does. */
  rewrite(node: Ast.Class): ir.Identifier | undefined {
    const dx = this.#dx;
    for (const member of node.members) {
      const lowered = this.#member(member);
      if (lowered) dx.rewrite(member, lowered);
    }
    if (!this.#state && !this.#replaceable) return undefined;
    const first = [code("static { ", ir.run(this.#call("define", ir.self())), " }")];
    if (this.#initializesInstances)
      first.push(code(dx.fresh("#construct"), " = ", this.#call("construct", ir.self()), ";"));
    const brace = dx.openingBrace(node);
    dx.replace({ start: brace, end: brace + 1 }, ir.at(node.start, code("{", ...first.flatMap((each) => [" ", each]))));
    return this.#state;
  }

  /**
   * Only the class that declares a private name can add it to an object. So the static ones are declared by classes
   * around this one, which add them to whatever they are constructed with:
   * `class$.holdFields(class extends $adopter { static [(class { … }, 0)]() {} #a = class$.nextPrivateValue(); })`
   */
  withinPrivateNames(inner: ir.Expression): ir.Expression {
    return this.#within(this.#within(inner, "holdMethods", this.#outerMethods), "holdFields", this.#outerFields);
  }

  #within(inner: ir.Expression, method: string, members: ir.Statement[]): ir.Expression {
    if (members.length === 0) return inner;
    const holder = code("static [", ir.sequence([inner, ir.literal(0)]), "]() {}");
    return this.#call(method, code("class extends ", ir.helper("adopter"), " ", ir.block([holder, ...members])));
  }

  #member(member: Ast.ClassMember): ir.Statement[] | undefined {
    const { definition, decorators } = member;
    if (definition.type === "StaticBlock") {
      return this.#replaceable
        ? [code("static [", this.#call("blockLater"), "]() ", this.#dx.text(definition.body))]
        : undefined;
    }
    if (definition.type !== "Method" && definition.type !== "Field") return undefined;
    const { key } = definition;
    const isStatic = hasModifier(member, "static");
    const entry: Entry = {
      member,
      key,
      isStatic,
      waits: isStatic && this.#replaceable,
      index: ir.literal(this.#count),
    };
    if (definition.type === "Method")
      return decorators.length > 0 || (entry.waits && key.type === "PrivateName")
        ? this.#method(entry, definition)
        : undefined;
    if (hasModifier(member, "accessor")) return this.#accessor(entry, definition);
    const needsKey = this.#dx.computedNames.has(definition);
    return decorators.length > 0 || entry.waits || needsKey ? this.#field(entry, definition) : undefined;
  }

  /** `@d #m() {}` → `[class$.member("method", [d], "#m", …)]() {} get #m() { return class$.functionsOf(0).value; }` */
  #method(entry: Entry, node: Ast.Method): ir.Statement[] {
    const dx = this.#dx;
    const { kind, key } = node;
    this.#initializesInstances ||= !entry.isStatic;
    const before = dx.text({ start: node.start, end: key.start });
    const registered = this.#register(entry, kind === "method" ? kind : `${kind}ter`);
    const method = code(staticWord(entry), before, "[", registered, "]", dx.text({ start: key.end, end: node.end }));
    return [method, ...this.#forwardPrivate(entry, [kind])];
  }

  /** `@d a = 1` → `[class$.member("field", [d], "a")] = class$.initial(0, this, 1); #a$ = class$.initialized(0, this);` */
  #field(entry: Entry, node: Ast.Field): ir.Statement[] {
    const registered = this.#register(entry, "field");
    const isPrivate = entry.key.type === "PrivateName";
    const name = this.#dx.text(entry.key);
    if (entry.waits) return [this.#valueLater(entry, node, [registered], isPrivate ? name : undefined)];
    if (!isPrivate) return this.#initialize(entry, node, code("[", registered, "]"));
    return [code(staticWord(entry), "[", registered, "]() {}"), ...this.#initialize(entry, node, name)];
  }

  /** `accessor a = 1` → `get a() { return this.#a$; } set a(value$) { this.#a$ = value$; } #a$ = 1;` */
  #accessor(entry: Entry, node: Ast.Field): ir.Statement[] {
    const dx = this.#dx;
    const { key, isStatic, member, waits } = entry;
    const storage = dx.fresh(`#${keyName(key)?.replace("#", "") ?? "value"}`);
    const [stored, value] = [ir.dot(ir.self(), storage), ir.name("value$")];
    const pair = (first: ir.Expression, again: ir.Expression): ir.Statement[] => [
      code({ ...ir.method("get", first, [], [ir.returns(stored)]), static: isStatic }),
      code({ ...ir.method("set", again, [value], [ir.run(ir.assign(stored, value))]), static: isStatic }),
    ];
    if (member.decorators.length === 0 && key.type !== "ComputedKey" && !waits) {
      const initializer = node.value ? [" = ", named(dx, node.value, keyName(key))] : [];
      return [...pair(dx.text(key), dx.text(key)), code(staticWord(entry), storage, ...initializer, ";")];
    }
    return [
      ...pair(ir.array(this.#register(entry, "accessor")), ir.array(this.#call("key"))),
      ...this.#forwardPrivate(entry, ["get", "set"]),
      ...(waits ? [this.#valueLater(entry, node, [], storage)] : this.#initialize(entry, node, storage)),
    ];
  }

  #initialize(entry: Entry, node: Ast.Field, key: ir.Expression): ir.Statement[] {
    const value = this.#call("initial", entry.index, ir.self(), ...this.#valueOf(entry, node));
    const after = this.#call("initialized", entry.index, ir.self());
    return [
      code(staticWord(entry), key, " = ", value, ";"),
      entry.isStatic ? code("static { ", ir.run(after), " }") : code(this.#dx.fresh("#initialized"), " = ", after, ";"),
    ];
  }

  /** `static a = 1` → `static [(class$.member("static field", [], "a"), class$.valueLater())]() { return 1; }` */
  #valueLater(entry: Entry, node: Ast.Field, before: ir.Expression[], privateName?: ir.Expression): ir.Statement {
    if (privateName) this.#outerFields.push(code(privateName, " = ", this.#call("nextPrivateValue"), ";"));
    const key = ir.array(ir.sequence([...before, this.#call("valueLater")]));
    return code({ ...ir.method("method", key, [], this.#valueOf(entry, node).map(ir.returns)), static: true });
  }

  #valueOf({ key, index }: Entry, node: Ast.Field): ir.Expression[] {
    if (!node.value) return [];
    const parameter = this.#dx.computedNames.get(node);
    const name = keyName(key) ?? this.#call("nameOf", index);
    if (!parameter) return [named(this.#dx, node.value, name)];
    return [ir.call(ir.arrow([parameter], this.#dx.expression(node.value)), name as ir.Expression)];
  }

  /** Declares the private name itself, as accessors that forward to what the decorators returned. */
  #forwardPrivate({ key, index, isStatic, waits }: Entry, kinds: Ast.Method["kind"][]): ir.Statement[] {
    if (key.type !== "PrivateName") return [];
    const [functions, value] = [this.#call("functionsOf", index), ir.name("value$")];
    const forwarders = kinds.map((kind) => {
      const params = kind === "set" ? [value] : [];
      const result =
        kind === "method"
          ? ir.member(functions, "value")
          : ir.call(ir.member(ir.member(functions, kind), "call"), ir.self(), ...params);
      const forwarder = ir.method(kind === "set" ? kind : "get", this.#dx.text(key), params, [
        kind === "set" ? ir.run(result) : ir.returns(result),
      ]);
      return code({ ...forwarder, static: isStatic && !waits });
    });
    if (waits) this.#outerMethods.push(...forwarders);
    return waits ? [] : forwarders;
  }

  #register({ member, key, isStatic }: Entry, kind: string): ir.Expression {
    const dx = this.#dx;
    this.#count++;
    const name = key.type === "ComputedKey" ? dx.expression(key.expression) : ir.literal(keyName(key));
    const description = ir.literal(isStatic ? `static ${kind}` : kind);
    const access = key.type === "PrivateName" ? privateAccess(ir.name(key.name)) : [];
    return this.#call("member", description, decoratorList(dx, member.decorators), name, ...access);
  }

  #call(method: string, ...args: ir.Expression[]): ir.Expression {
    this.#state ??= this.#dx.fresh("class");
    return ir.call(ir.member(this.#state, method), ...args);
  }
}

const staticWord = ({ isStatic }: Entry): string => (isStatic ? "static " : "");

function privateAccess(name: ir.Identifier): ir.Expression[] {
  const [object, value] = [ir.name("object$"), ir.name("value$")];
  const property = ir.dot(object, name);
  return [
    ir.arrow([object], ir.binary(name, "in", object)),
    ir.arrow([object], property),
    ir.arrow([object, value], ir.assign(property, value)),
  ];
}
