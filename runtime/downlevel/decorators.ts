// Calls decorators, as the decorators proposal says. Like resources.ts, this holds nothing but function declarations.

export type Callable = (this: unknown, ...args: unknown[]) => unknown;
export type Kind = "class" | "method" | "getter" | "setter" | "field" | "accessor";

/** For a private name: functions written inside the class, where the name can be used. */
export type PrivateAccess = [
  has: (object: object) => boolean,
  get: (object: object) => unknown,
  set: (object: object, value: unknown) => void,
];

/** A class, or a member of one. */
export interface Decorated {
  kind: Kind;
  name: string | symbol;
  isStatic: boolean;
  privateAccess?: PrivateAccess;
  decorators: Callable[];
  /** What the decorators have passed to `addInitializer`. */
  extraInitializers: Callable[];
}

/** A member's functions as the class defined them, and then as its decorators leave them. */
export interface Functions {
  value?: Callable;
  get?: Callable;
  set?: Callable;
  /** For a field or an accessor: each takes the initial value, and gives the one to use. */
  initializers: Callable[];
}

/** `@a.b` and `@(a[key])` are called with `a` as their `this`. */
export function decoratorIn<Owner>(
  owner: Owner,
  read: (owner: Owner, key: unknown) => unknown,
  key?: unknown,
): unknown {
  const decorator = read(owner, key) as Callable;
  return (value: unknown, context: unknown): unknown => Reflect.apply(decorator, owner, [value, context]);
}

/** Applies the decorators of `target`, the last first, and puts what they return in `functions`. */
export function applyDecorators(target: Decorated, functions: Functions, metadata: object): void {
  const { kind } = target;
  const slot = kind === "getter" ? "get" : kind === "setter" ? "set" : "value";
  for (const decorator of [...target.decorators].reverse()) {
    const given = kind === "accessor" ? { get: functions.get, set: functions.set } : functions[slot];
    const result = callDecorator(decorator, given, target, metadata);
    if (result === undefined) continue;
    if (kind === "accessor") replaceAccessor(functions, result);
    else if (kind === "field") functions.initializers.unshift(callable(result, "What a field's decorator returns"));
    else functions[slot] = callable(result, `What a ${kind}'s decorator returns`);
  }
}

function replaceAccessor(functions: Functions, result: unknown): void {
  if (Object(result) !== result) throw new TypeError("What an accessor's decorator returns must be an object");
  const { get, set, init } = result as Record<string, unknown>;
  if (get !== undefined) functions.get = callable(get, "The `get` of an accessor");
  if (set !== undefined) functions.set = callable(set, "The `set` of an accessor");
  if (init !== undefined) functions.initializers.unshift(callable(init, "The `init` of an accessor"));
}

function callDecorator(decorator: Callable, given: unknown, target: Decorated, metadata: object): unknown {
  const { kind, name, isStatic, privateAccess } = target;
  let returned = false;
  const addInitializer = (initializer: unknown): void => {
    if (returned) throw new TypeError("An initializer cannot be added once the decorator has returned");
    target.extraInitializers.push(callable(initializer, "An initializer"));
  };
  const ofMember = kind === "class" ? {} : { static: isStatic, private: !!privateAccess, access: accessTo(target) };
  try {
    return callable(decorator, "A decorator")(given, { kind, name, ...ofMember, metadata, addInitializer });
  } finally {
    returned = true;
  }
}

function accessTo({ kind, name, privateAccess }: Decorated): object {
  const [has, get, set] = privateAccess ?? [
    (object: object) => name in object,
    (object: object): unknown => object[name as never],
    (object: object, value: unknown) => ((object as Record<string | symbol, unknown>)[name] = value),
  ];
  const reads = kind === "setter" ? {} : { get };
  const writes =
    kind === "method" || kind === "getter" ? {} : { set: (object: object, value: unknown) => void set(object, value) };
  return { has, ...reads, ...writes };
}

function callable(value: unknown, what: string): Callable {
  if (typeof value !== "function") throw new TypeError(`${what} must be a function`);
  return value as Callable;
}
