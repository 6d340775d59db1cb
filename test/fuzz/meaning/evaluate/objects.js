// A private member is kept under its name, "#" included: programs cannot tell the difference.
import { runSync } from "./control.js";
import { apply, closure, deferred } from "./functions.js";

const define = (object, key, descriptor) => Object.defineProperty(object, key, { configurable: true, ...descriptor });

function defineLazy(object, { key, value, async }, scope, enumerable) {
  const deference = deferred(value, scope, async);
  define(object, key, { enumerable, get: () => deference.value });
}

export function* object({ members }, scope) {
  const made = {};
  for (const member of members) {
    if (member.computed) yield* scope.evaluate(member.computed);
    if (member.kind === "lazy") defineLazy(made, member, scope, true);
    else made[member.key] = yield* scope.evaluate(member.value);
  }
  return made;
}

function defineForward(home, { key, value, isMethod }, outside) {
  const target = (instance) => runSync(outside.child({ receiver: { value: instance } }).evaluate(value));
  const method = {
    value(...args) {
      return target(this)[key](...args);
    },
  };
  const property = {
    get() {
      return target(this)[key];
    },
    set(next) {
      target(this)[key] = next;
    },
  };
  define(home, key, isMethod ? method : property);
}

/** What a constructor's cleanup finds if an earlier field threw. */
function defineMissing(home, { key }, Failure) {
  const fail = () => {
    throw new Failure(key);
  };
  define(home, key, { get: fail, set: fail });
}

function initialise(owner, members, outside) {
  const scope = outside.child({ receiver: { value: owner } });
  for (const member of members) {
    if (member.kind === "lazy") defineLazy(owner, member, scope, false);
    if (member.kind === "field")
      define(owner, member.key, { value: runSync(scope.evaluate(member.value)), writable: true });
  }
  return owner;
}

export function* classValue({ members, construct }, scope) {
  const Base = scope.read("Base");
  const own = (isStatic) => members.filter((member) => member.isStatic === isStatic);
  function Class(...args) {
    const receiver = { args, newTarget: Class, unborn: true, create };
    function create() {
      Object.assign(receiver, { value: Reflect.construct(Base, [], Class), unborn: false });
      initialise(receiver.value, own(false), scope);
    }
    if (construct) apply(construct, scope, receiver, args);
    else create();
    if (receiver.unborn) throw new ReferenceError("this");
    return receiver.value;
  }
  Object.setPrototypeOf(Class, Base);
  Object.setPrototypeOf(Class.prototype, Base.prototype);
  for (const member of members) {
    const home = member.isStatic ? Class : Class.prototype;
    if (member.computed) yield* scope.evaluate(member.computed);
    if (member.kind === "method") define(home, member.key, { value: closure(member.value, scope) });
    if (member.kind === "lazy") defineMissing(home, member, ReferenceError);
    if (member.kind === "field" && member.key.startsWith("#")) defineMissing(home, member, TypeError);
    if (member.kind === "forward") defineForward(home, member, scope);
  }
  return initialise(Class, own(true), scope);
}
