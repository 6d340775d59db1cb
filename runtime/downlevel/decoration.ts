// One evaluation of a class that has decorators. The lowered class calls `member` in the computed key of each member,
// which keeps decorators and keys in their order, and later refers to the member by its index among those calls.
import {
  applyDecorators,
  type Callable,
  type Decorated,
  type Functions,
  type Kind,
  type PrivateAccess,
} from "./decorators.ts";

type Class = (new (...args: unknown[]) => object) & { prototype: object };

export interface Decoration {
  /** Registers a member, such as a "static getter". Returns the key to define it under, a temporary one if it is private. */
  member(kind: string, decorators: Callable[], name: PropertyKey, ...privateAccess: PrivateAccess | []): PropertyKey;
  /** The key that `member` last returned. */
  key(): PropertyKey;
  /** A temporary key for a method that gives the value of the last member. It is called once the class is decorated. */
  valueLater(): symbol;
  /** The same, for a method that stands for a static block. */
  blockLater(): symbol;
  /** Applies the decorators of the members. The class calls it before any static field is set. */
  define(defined: Class): void;
  /** Take the classes that declare the static private methods, and the static private fields, of this one. */
  holdMethods(holder: Class): void;
  holdFields(holder: Class): void;
  /** Applies the decorators of the class. Its argument is only there so that the class is defined first. */
  decorate(defined: unknown): Class;
  /** What `decorate` returned. */
  result: Class | undefined;
  /** Runs the static fields and blocks on the decorated class. */
  finish(): Class;
  /** Runs the static fields and blocks up to the next private field, and returns that field's value. */
  nextPrivateValue(): unknown;

  nameOf(index: number): PropertyKey;
  /** The decorated functions of a private member. */
  functionsOf(index: number): Functions;
  /** Runs what the decorators of methods, getters and setters have added, on a new instance. */
  construct(instance: object): void;
  /** The value that a field starts with. */
  initial(index: number, receiver: object, value?: unknown): unknown;
  /** Runs what the decorators of a field have added, now that it is set. */
  initialized(index: number, receiver: object): void;
}

interface Member extends Decorated, Functions {
  key: string | symbol;
}

/** A class that extends this adds its private names to the object that it is given. */
export function adopter(object: object): object {
  return object;
}

export function decoration(className = "", decorators: Callable[] = []): Decoration {
  const whole: Decorated = { kind: "class", name: className, isStatic: false, decorators, extraInitializers: [] };
  const members: Member[] = [];
  /** The static fields and blocks that wait for the decorated class, in order. A block has no index. */
  const waiting: { key: symbol; index?: number; run?: Callable }[] = [];
  let metadata: object;
  let original: Class;
  let methodHolder: Class | undefined;
  let fieldHolder: Class | undefined;
  let forInstances: Callable[];
  let steps: Generator<unknown> | undefined;

  const methodInitializers = (isStatic: boolean): Callable[] =>
    members.flatMap((each) => (each.isStatic === isStatic && !hasValue(each) ? each.extraInitializers : []));

  function later(index?: number): symbol {
    const key = Symbol();
    waiting.push({ key, index });
    return key;
  }

  /** Runs the static fields and blocks. It yields the value of each private field, for the declaring class to store. */
  function* staticSteps(target: Class): Generator<unknown> {
    callEach(methodInitializers(true), target);
    for (const { index, run } of waiting) {
      const given = run!.call(target);
      if (index === undefined) continue;
      const value = self.initial(index, target, given);
      const { kind, name, privateAccess } = members[index];
      if (privateAccess || kind === "accessor") yield value;
      else defineField(target, name, value);
      self.initialized(index, target);
    }
    callEach(whole.extraInitializers, target);
  }

  const self: Decoration = {
    result: undefined,
    member(description, own, written, ...access) {
      const [name] = Reflect.ownKeys({ [written]: null });
      const privateAccess = access.length === 0 ? undefined : access;
      const key = privateAccess ? Symbol() : name;
      const [kind, isStatic] = [description.replace("static ", "") as Kind, description.startsWith("static ")];
      members.push({
        kind,
        name,
        isStatic,
        privateAccess,
        key,
        decorators: own,
        initializers: [],
        extraInitializers: [],
      });
      return key;
    },
    key: () => members[members.length - 1].key,
    valueLater: () => later(members.length - 1),
    blockLater: () => later(),
    define(defined) {
      original = defined;
      const inherited = (Object.getPrototypeOf(defined) as Record<symbol, object | undefined>)[metadataKey()];
      metadata = Object.create(inherited ?? null) as object;
      for (const each of waiting) each.run = take(defined, each.key)!.value as Callable;
      const holderOf = ({ isStatic }: Member): object => (isStatic ? defined : defined.prototype);
      for (const member of members) if (member.privateAccess) takePrivate(holderOf(member), member);
      const turn = ({ kind, isStatic }: Member): number => (kind === "field" ? 2 : 0) + (isStatic ? 0 : 1);
      for (const member of [...members].sort((a, b) => turn(a) - turn(b)))
        decorateMember(holderOf(member), member, metadata);
      forInstances = methodInitializers(false);
      if (decorators.length > 0) return;
      if (members.some((member) => member.decorators.length > 0)) defineField(defined, metadataKey(), metadata);
      callEach(methodInitializers(true), defined);
    },
    holdMethods: (holder) => void (methodHolder = holder),
    holdFields: (holder) => void (fieldHolder = holder),
    decorate() {
      // A decorator may call a static method of the class that it is given, and that may call a private one.
      if (methodHolder) Reflect.construct(methodHolder, [original]);
      const functions: Functions = { value: original as unknown as Callable, initializers: [] };
      applyDecorators(whole, functions, metadata);
      const result = (self.result = functions.value as unknown as Class);
      if (methodHolder && result !== original) Reflect.construct(methodHolder, [result]);
      // `Reflect` does not throw if a decorator has sealed the class.
      Reflect.defineProperty(result, metadataKey(), asField(metadata));
      steps = staticSteps(result);
      return result;
    },
    finish() {
      if (fieldHolder) Reflect.construct(fieldHolder, [self.result]);
      steps!.next();
      return self.result!;
    },
    nextPrivateValue: () => steps!.next().value,
    nameOf: (index) => members[index].name,
    functionsOf: (index) => members[index],
    construct: (instance) => callEach(forInstances, instance),
    initial: (index, receiver, value) =>
      members[index].initializers.reduce((given, next) => next.call(receiver, given), value),
    initialized: (index, receiver) => callEach(members[index].extraInitializers, receiver),
  };
  return self;
}

function decorateMember(holder: object, member: Member, metadata: object): void {
  const { kind, key, privateAccess, decorators } = member;
  if (privateAccess || kind === "field" || decorators.length === 0) return applyDecorators(member, member, metadata);
  const { value, get, set } = Object.getOwnPropertyDescriptor(holder, key) as Functions;
  applyDecorators(Object.assign(member, { value, get, set }), member, metadata);
  Object.defineProperty(
    holder,
    key,
    kind === "method" ? { value: member.value } : { get: member.get, set: member.set },
  );
}

/** A private member's functions were defined under a temporary key, which also gave them the wrong names. */
function takePrivate(holder: object, member: Member): void {
  const descriptor = take(holder, member.key) as Functions | undefined;
  if (member.kind === "field") return;
  for (const slot of ["value", "get", "set"] as const) {
    const own = (member[slot] = descriptor![slot]);
    if (own) Object.defineProperty(own, "name", { value: (slot === "value" ? "" : `${slot} `) + String(member.name) });
  }
}

function take(holder: object, key: PropertyKey): PropertyDescriptor | undefined {
  const descriptor = Object.getOwnPropertyDescriptor(holder, key);
  Reflect.deleteProperty(holder, key);
  return descriptor;
}

function hasValue({ kind }: Member): boolean {
  return kind === "field" || kind === "accessor";
}

function callEach(functions: Callable[], receiver: object): void {
  for (const each of functions) each.call(receiver);
}

function asField(value: unknown): PropertyDescriptor {
  return { value, writable: true, enumerable: true, configurable: true };
}

function defineField(object: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(object, key, asField(value));
}

/** Where the engine has no such symbol, esbuild and Babel use the same registered one. */
function metadataKey(): symbol {
  return (Symbol as { metadata?: symbol }).metadata ?? Symbol.for("Symbol.metadata");
}
