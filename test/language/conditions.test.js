import { describe } from "vitest";
import { diagnoses, logs } from "./harness.js";

describe("`is` binds", () => {
  logs(
    "in the rest of the chain and the first branch, and nowhere else",
    `const a = "outer"
     def f(x) {
       if (log(a) && (x is [a] && log(a)) && a is { b }) log([a, b])
       else if (x is [_, a]) log(a)
       else log(a)
       return a
     }
     log(f([{ b: 1 }]), f([2]), f([0, 3]))`,
    ["outer", { b: 1 }, [{ b: 1 }, 1], "outer", 2, "outer", "outer", 3, "outer", "outer", "outer"],
  );
  logs(
    "a name that its subject, an earlier part or the body also has",
    `const x = [[1]]
     if (x is [x] && x is [x]) log(x)
     if (x is [y]) { const x = 2, y = 3; log(x, y) }
     log(x is [x] ? x : 0, x)`,
    [1, 2, 3, [1], [[1]]],
  );
  logs("constants", `log(thrown(() => { if ([1] is [a]) a = 2 }), thrown(() => [[1] is [a] ? a++ : 0]))`, [
    "TypeError",
    "TypeError",
  ]);
  logs(
    "anew in each round of while, which break and continue still leave",
    `const queue = [[1], [2], [3], [4], [5]], reads = []
     rounds: while (queue.shift() is [n] && n < 9) { reads.push(() => n); if (n < 2) continue; if (n < 3) continue rounds; break }
     while (queue.shift() is [n] && n < 5) reads.push(() => n)
     log(reads.map((read) => read()), queue)`,
    [[1, 2, 3, 4], []],
  );
  logs(
    "anew for each closure, in a `? :` in the head of a loop",
    `const reads = []
     for (let i = 0; [i] is [n] && n < 2 ? reads.push(() => n) : false; i++);
     log(reads.map((read) => read()))`,
    [[0, 1]],
  );
  logs(
    "in a `? :` in a default, a field and the start of a for",
    `def f(x, y = x is { a, ...others } ? [{ a }, others] : 0) = y
     class A { b = [2] is [b] ? b : 0 }
     for (let i = { a: 3 } is { a } ? a : 0; i < 4; i++) log(i)
     log(f({ a: 1, b: 2 }), new A().b, [{ a: 1, b: 2 } is { a, ...others } ? [{ a }, others] : 0][0])`,
    [3, [{ a: 1 }, { b: 2 }], 2, [{ a: 1 }, { b: 2 }]],
  );
  logs(
    "around await and yield",
    `async def f() { log([(await [1]) is [a] && (yield a) ? () => a : 0][0](), [(yield 2) is [b] ? await b : 0]) }
     const steps = f(); await steps.next(); await steps.next(true); await steps.next([3])`,
    [1, [3]],
  );
  logs(
    "in a guard, which falls through to the next arm",
    `const b = "outer"
     def f(x) = match (x) { { a } if a is [b] && b > 1 => b, _ => b }
     log(f({ a: [2] }), f({ a: [1] }), [match ({ a: [3] }) { { a } if a is [b] => a.length + b }], fail("x") extenuate { e if e is { message } => message })`,
    [2, "outer", [4], "x"],
  );
  logs(
    "in the guard of a layout's variant",
    `encumber A { tag: ascii[2], body: match (tag) { _ if tag is \`n\${size}\` => bytes[Number(size)], _ => u8 } }
     log([...A.encode(A.decode(Uint8Array.of(110, 50, 7, 8)))])`,
    [[110, 50, 7, 8]],
  );
  logs(
    "in the later clauses and the item of a comprehension",
    `log([m + n for x of [[1, [2, 3]], 0] if x is [n, ms] for m of ms], [...(a for x of [[1], 2] if x is [a])])`,
    [[3, 4], [1]],
  );
  logs(
    "with the subject and each property read once",
    `const subject = () => (log("subject"), { get a() { return log([1]) } })
     if (subject() is { a: [0] | [1] as a } && a) log(a.length)`,
    ["subject", [1], 1],
  );
  logs(
    "and an else stays with its if",
    `for (const x of [[1], [0], 0]) if (x) if (x is [a] && a) log("a"); else log("inner"); else log("outer")`,
    ["a", "inner", "outer"],
  );

  diagnoses([
    ["binding-in-is", "if (x is [‸a] || y) {}", "not under"],
    ["binding-in-is", "if (y ?? (x is [‸a] && 1)) {}"],
    ["binding-in-is", "if (!(x is [‸a])) {}"],
    ["binding-in-is", "if (x is not [‸a]) {}"],
    ["binding-in-is", "if (f(x is [‸a])) {}"],
    ["binding-in-is", "if (x is ‸y) {}", "=== y"],
    ["binding-in-is", "const ok = x is [‸a] && 1"],
    ["binding-in-is", "do ; while (x is [‸a])"],
    ["binding-in-is", "for (; x is [‸a]; );"],
    ["redeclared", "if (x is [a]) { a; var ‸a }"],
    ["type-as-pattern", "if (x is { id: ‸number }) {}"],
    ["binding-hides-variable", "const wanted = 1; if (x is { id: ‸wanted }) {}"],
  ]);
});
