// Shorthands for the nodes that generators build most often.
export const literal = (value) => ({ type: "literal", value });
export const name = (text) => ({ type: "name", name: text });
export const member = (object, key, optional = false) => ({ type: "member", object, key, optional });
export const invoke = (callee, ...args) => ({ type: "call", callee, args });
export const unary = (operator, operand) => ({ type: "unary", operator, operand });
export const binary = (operator, left, right) => ({ type: "binary", operator, left, right });
export const array = (items) => ({ type: "array", items });
export const block = (statements) => ({ type: "block", statements });
export const statement = (expression) => ({ type: "expression", expression });

/** A call of one of the functions in ../world.js. */
export const call = (callee, ...args) => invoke(name(callee), ...args);

export const OPERATORS = ["&&", "||", "??", ",", "===", "-", "&", "**"];
