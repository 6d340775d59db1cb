// For people.
export { deference, DeferenceError, force, isDeference, type Deference, type Forced } from "./deference.ts";
export { MatchError } from "./patterns.ts";

// For generated code. Compiled modules outlive the compiler that wrote them, so these keep their names and meanings.
export { asyncDeference } from "./deference.ts";
export { disposable, suppress, unwind, unwindAsync, type Failure } from "./defer.ts";
export { adopter, decoration } from "./downlevel/decoration.ts";
export { decoratorIn } from "./downlevel/decorators.ts";
export { resources } from "./downlevel/resources.ts";
export { fieldOwner, overrideField, readField, refuseAssignment, unread } from "./fields.ts";
export { lazyObject, lazyProperty } from "./members.ts";
export { matches, raise, restOf } from "./patterns.ts";
export { define } from "./comprehensions.ts";
export { rangeStep } from "./ranges.ts";
export { globals, superProxy } from "./surroundings.ts";
export * from "./layouts/index.ts";
export * from "./inference/index.ts";
