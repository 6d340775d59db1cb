var __defProp = Object.defineProperty;
var __knownSymbol = (name, symbol) => (symbol = Symbol[name]) ? symbol : /* @__PURE__ */ Symbol.for("Symbol." + name);
var __typeError = (msg) => {
  throw TypeError(msg);
};
function __name(target, value) { return Object.defineProperty(target, "name", { value, configurable: true }); }
var __using = (stack, value, async) => {
  if (value != null) {
    if (typeof value !== "object" && typeof value !== "function") __typeError("Object expected");
    var dispose, inner;
    if (async) dispose = value[__knownSymbol("asyncDispose")];
    if (dispose === void 0) {
      dispose = value[__knownSymbol("dispose")];
      if (async) inner = dispose;
    }
    if (typeof dispose !== "function") __typeError("Object not disposable");
    if (inner) dispose = function() {
      try {
        inner.call(this);
      } catch (e) {
        return Promise.reject(e);
      }
    };
    stack.push([async, dispose, value]);
  } else if (async) {
    stack.push([async]);
  }
  return value;
};
var __callDispose = (stack, error, hasError) => {
  var E = typeof SuppressedError === "function" ? SuppressedError : function(e, s, m, _2) {
    return _2 = Error(m), _2.name = "SuppressedError", _2.error = e, _2.suppressed = s, _2;
  };
  var fail2 = (e) => error = hasError ? new E(e, error, "An error was suppressed during disposal") : (hasError = true, e);
  var next = (it) => {
    while (it = stack.pop()) {
      try {
        var result = it[1] && it[1].call(it[2]);
        if (it[0]) return Promise.resolve(result).then(next, (e) => (fail2(e), next()));
      } catch (e) {
        fail2(e);
      }
    }
    if (hasError) throw error;
  };
  return next();
};
import { MatchError as $MatchError, deference as $deference, disposable as $disposable, fieldOwner as $fieldOwner, globals as $globals, raise as $raise, rangeStep as $rangeStep, superProxy as $superProxy, suppress as $suppress, unwind as $unwind, unwindAsync as $unwindAsync } from "deference/runtime";
class Base {
  static {
    __name(this, "Base");
  }
  size() {
    return 3;
  }
}
class Derived extends Base {
  static {
    __name(this, "Derived");
  }
  static #shared$ = $deference(() => "inherited", "shared");
  static get shared() {
    return (#shared$ in this ? this : $fieldOwner(this, (object$) => #shared$ in object$, "shared")).#shared$.value;
  }
  all() {
    return [...(function* (superMethods$) {
      for (let n = 1; n <= 2; n++) {
        yield superMethods$.size() * n;
      }
    })($superProxy((key$) => super[key$], (key$, value$) => super[key$] = value$, () => this))];
  }
}
class Further extends Derived {
  static {
    __name(this, "Further");
  }
}
console.log(new Derived().all(), Further.shared);
function shadowed(Array, step) {
  const items$ = [];
  for (let start$ = 0, n = start$, step$ = $rangeStep(step), round$ = 1; step$ > 0 ? n <= 6 : n >= 6; n = start$ + round$++ * step$) {
    let subject$;
    if ($globals.Array.isArray(subject$ = [n]) && subject$.length === 1) {
      items$.push(n);
    }
  }
  return items$;
}
__name(shadowed, "shadowed");
console.log(shadowed(null, 3));
function early() {
  const deferred$ = [];
  let failure$;
  try {
    const read = /* @__PURE__ */ __name(() => late, "read");
    deferred$.push(() => {
      console.log(read());
    });
    const late = "unwound";
  } catch (error$) {
    failure$ = { error: error$ };
    throw error$;
  } finally {
    $unwind(deferred$, failure$);
  }
}
__name(early, "early");
early();
async function earlyAsync() {
  const deferred$2 = [];
  let failure$2;
  try {
    const read = /* @__PURE__ */ __name(() => late, "read");
    deferred$2.push(async () => {
      console.log(await read());
    });
    const late = "unwound later";
  } catch (error$2) {
    failure$2 = { error: error$2 };
    throw error$2;
  } finally {
    await $unwindAsync(deferred$2, failure$2);
  }
}
__name(earlyAsync, "earlyAsync");
await earlyAsync();
{
  var _stack = [];
  try {
    const read = /* @__PURE__ */ __name(() => late, "read");
    const resource = __using(_stack, { [Symbol.dispose]: () => console.log("disposed") });
    const deferred$3 = __using(_stack, $disposable(() => {
      console.log(read());
    }));
    const late = "deferred";
  } catch (_) {
    var _error = _, _hasError = true;
  } finally {
    __callDispose(_stack, _error, _hasError);
  }
}
const fail = /* @__PURE__ */ __name((message) => {
  throw new Error(message);
}, "fail");
function both() {
  let failure$3;
  try {
    fail("first");
  } catch (error$3) {
    failure$3 = { error: error$3 };
    throw error$3;
  } finally {
    try {
      fail("second");
    } catch (error$3) {
      throw $suppress(error$3, failure$3);
    }
  }
}
__name(both, "both");
console.log((() => {
  try {
    return both();
  } catch (error$4) {
    if (error$4 !== null && (typeof error$4 === "object" || typeof error$4 === "function") && "error" in error$4 && "suppressed" in error$4) {
      const error = error$4.error;
      const suppressed = error$4.suppressed;
      return [error.message, suppressed.message];
    }
    throw error$4;
  }
})());
console.log((() => {
  try {
    const subject$2 = 1;
    if (subject$2 === 2) {
      return 0;
    }
    throw new $MatchError(subject$2);
  } catch (error$5) {
    if (error$5 !== null && (typeof error$5 === "object" || typeof error$5 === "function") && "name" in error$5) {
      const name = error$5.name;
      return name;
    }
    throw error$5;
  }
})());
console.log((await (async () => {
  let subject$3;
  try {
    return [[await (subject$3 = 1, subject$3 === 1 ? $raise(await "raised") : $raise(new $MatchError(subject$3)))]];
  } catch (error$6) {
    {
      const text = error$6;
      return [text];
    }
  }
})())[0]);
export {};

export {};
