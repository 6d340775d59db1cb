// Programs that carry a text, as the string literal `q` or inside the comment `c`.

/** Each sets `result` to the text, having passed it through generated code. */
export const RUNNING = [
  (q) => `result = match (${q}) { ${q} => ${q}, _ => 0 }`,
  (q) => `result = [match ({ [${q}]: ${q} }) { { ${q}: found } => found }][0]`,
  (q) =>
    `result = match ({ [${q}]: ${q} }) { { ${q}: 1 } => 1, { ${q}: ${q} as found, ...rest } if !Object.hasOwn(rest, ${q}) => found }`,
  (q) => `result = match ({ [${q}]: 1, other: 2 }) { { other, ...rest } => Object.keys(rest)[0] }`,
  (q) => `result = { [${q}]: [${q}] } is { ${q}: [${q} | 1] } && ${q}`,
  (q) => `result = (() => { throw { [${q}]: ${q} } })() extenuate { { ${q}: found } => found }`,
  (q) => `const o = { deference ${q}: ${q} }; result = Object.keys(o)[0] === ${q} && o[${q}]`,
  (q) => `const o = { deference [${q}]: ${q} }; result = Object.keys(o)[0] === ${q} && o[${q}]`,
  (q) => `class A { deference ${q} = ${q} } result = new A()[${q}]`,
  (q) =>
    `class A { t = { [${q}]: 0 }; deference to this.t { ${q} } } const a = new A(); a[${q}] = ${q}; result = a.t[${q}]`,
  (q) => `class A { t = { [${q}]: () => ${q} }; deference to this.t { ${q}() } } result = new A()[${q}]()`,
  (q) => `result = { def ${q}(self) = ${q} }[${q}]()`,
  (q) => `def f(deference a = ${q}) { defer result = a; return ${q} } f()`,
  (q) => `result = [...(x for x of [y for y of [${q}] if y === ${q}])][0]`,
  (q) => `{ defer result = tag\`\n  \${${q}}\`; function tag([a], b) { return a === "\\n  " && b } 0 }`,
  (q) =>
    `encumber A { ${q}: u8 } const a = A.decode(A.encode({ [${q}]: 7 })); result = a[${q}] === 7 && Object.keys(a)[0]`,
  (q) =>
    `encumber A { deference ${q}: hex[1] } const a = A.decode(A.encode({ [${q}]: "07" })); result = a[${q}] === "07" && Object.keys(a)[0]`,
  (q) => `encumber A { ${q}: u8 = 7 } const a = A.decode(A.encode({})); result = a[${q}] === 7 && Object.keys(a)[0]`,
  (q) => `encumber A { ${q}: u8 } result = A.encode({}) extenuate { { name: "EncumberError" } => ${q} }`,
  (q) => `encumber A { a: u8 where ${q} === 0 } result = A.encode({ a: 1 }) extenuate { { path: "a" } => ${q} }`,
  (q) => `encumber A { a: match (${q}) { ${q} => u8 } } result = A.encode({ a: 1 }).length === 1 && ${q}`,
  (q, c) => `result = match (${c} 1) { ${c} 0 ${c} => 0, ${c} _ => ${c} ${q} ${c} }`,
  (q, c) => `def f() = ${c} [${c} x ${c} for x of ${c} [${q}] ${c} if x ${c}]\nresult = f()[0]`,
  (q, c) => `{ ${c} defer { ${c} result = ${q} ${c} } ${c} let a: ${c} ${q} = 1 ${c} }`,
  (q, c) =>
    `encumber A { ${c} a: ${c} u8 ${c} where ${c} a ${c} > 0, ${c} } result = A.encode({ a: 1 }).length === 1 && ${q}`,
];

/** Each has an error or a warning on the line of the text, and most name it. */
export const FAULTY = [
  (q) => `class A { ${q}() {} deference to this.t { ${q}() } }`,
  (q) => `encumber A { ${q}: u8, ${q}: u8 }`,
  (q) => `import a from "a" with { ${q}: "", ${q}: "" }`,
  (q) => `match (1) { ${q} => 1, ${q} => 2 }`,
  (q) => `let a ${q}`,
  (q) => `f(${q}`,
];
