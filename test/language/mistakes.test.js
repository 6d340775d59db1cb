import { describe, expect, test } from "vitest";
import { codesOf, diagnoses, diagnosticsOf } from "./harness.js";

describe("likely mistakes", () => {
  diagnoses([
    ["type-as-pattern", "match (a) { { id: ‸number } => 1 }", "`Number`"],
    ["type-as-pattern", "match (a) { ‸string => 1 }", "`String`"],
    ["type-as-pattern", "f() extenuate { [‸any] => 1 }", "`_`"],
    ["binding-hides-variable", "const wanted = 2; match (a) { { id: ‸wanted } => 1 }", "=== wanted"],
    ["binding-hides-variable", "def f(a, limit) = match (a) { ‸limit => 1 }", "=== limit"],
    ["binding-hides-variable", "import { id } from 'm'; match (a) { { ‸id } => 1 }", "`id: it`"],
    ["binding-hides-variable", "def f(a) = match (a) { [‸late] => 1 }; const late = 1", "=== late"],
    ["comma-in-subject", "match (‸a, b) { _ => 1 }", "match ([a, b])"],
    ["idle-defer", "{ defer ‸file.close; work() }", "file.close()"],
    ["idle-defer", "{ defer ‸cleanUp; work() }", "cleanUp()"],
    ["idle-defer", "{ defer { ‸file?.close }; work() }", "file?.close()"],
    ["idle-defer", "{ defer if (open) ‸file.close; work() }", "file.close()"],
    ["idle-defer", "{ defer ‸() => file.close(); work() }", "the statement itself"],
    ["idle-defer", "{ defer ‸async () => { await file.close() }; work() }", "the statement itself"],
    ["defer-runs-at-once", "if (open) { ‸defer close() }", "defer if (open) …"],
    ["defer-runs-at-once", "if (a) work(); else if (b) { work(); ‸defer close() }", "defer if (b) …"],
    ["defer-runs-at-once", "if (a) work(); else { ‸defer close() }", "defer if"],
    ["empty-range", "for (const n of ‸10 to 1) {}", "10 to 1 by -1"],
    ["empty-range", "[n for n of ‸10 until -1 by 2]", "10 until -1 by -2"],
    ["empty-range", "[n for n of ‸1 to 10 by -1]", "1 to 10 by 1"],
    ["empty-range", "[n for n of ‸3n to 1n]", "by -1n"],
    ["dots-for-range", "[n for n of 0‸..items.length - 1]", "0 to items.length - 1"],
  ]);

  test.each([
    "match (a) { { id: number } => number }",
    "match (a) { { id: number } if number > 1 => 1 }",
    "match (a) { { number } => 1, [...string] => 2, Number as number => 3 }",
    "match (a) { [first, second] => second }",
    "const id = 1; match (a) { { id } => id }",
    "const id = 1; match (a) { [id] | { id } => () => id }",
    "const _rest = 1; match (a) { [_rest] => 1 }",
    "def f(n) = match (n) { 0 => 1, n => 2 }",
    "const name = match (a) { { name } => 1 }",
    "def close() = 1; match (a) { { close } => 1 }",
    "match ([a, b]) { _ => 1 }; match ((a, b)) { _ => 1 }; match(a, b)",
    "{ defer file.close(); defer await done; defer d.value; defer open = false; work() }",
    "{ deference late = work(); defer late; work() }",
    "if (open) { defer close(); read() }",
    "{ defer if (open) { close() }; read() }",
    "[n for n of 10 to 1 by -1]; [n for n of 1 to 1]; [n for n of 0 until 0]; [n for n of 10 to end]",
    "for (const digit of 10..toString(2)) {}",
  ])("%s is quiet", (source) => {
    expect(codesOf(source)).toEqual([]);
  });

  test.each([
    ["match (a) { { id: number } => 1 }", "match (a) { { id: Number } => 1 }"],
    ["match (a, b) { _ => 1 }", "match ([a, b]) { _ => 1 }"],
    ["{ defer file.close; work() }", "{ defer file.close(); work() }"],
    ["{ defer () => file.close(); work() }", "{ defer file.close(); work() }"],
    ["[n for n of 10 to 1 by 2]", "[n for n of 10 to 1 by -2]"],
  ])("the fix for %s gives %s", (source, fixed) => {
    const [{ fix }] = diagnosticsOf(source);
    const edit = (text, each) => text.slice(0, each.column - 1) + each.text + text.slice(each.endColumn - 1);
    expect(fix.edits.reduceRight(edit, source)).toBe(fixed);
  });
});

describe("patterns and ranges from other languages", () => {
  diagnoses([
    ["foreign-syntax", "x = match (a) { ‸< 5 => 1 }", "n if n < 5 =>"],
    ["foreign-syntax", "x = match (a) { 1 => 1, ‸>= max => 2 }", "n if n >= max =>"],
    ["foreign-syntax", "x = match (a) { { age: ‸> 17 } => 1 }", "n if n > 17 =>"],
    ["foreign-syntax", "x = match (a) { n ‸> 5 => 1 }", "`n if n > … =>`"],
    ["foreign-syntax", "x = match (a) { 1 ‸or 2 => 1 }", "`1 | 2`"],
    ["foreign-syntax", "x = match (a) { n if n is 1 ‸or b => 1 }", "`||`"],
    ["foreign-syntax", "x = match (a) { 1 ‸-> 1 }", "pattern => value"],
    ["foreign-syntax", "x = match (a) { n ‸@ 1 => n }", "pattern as name"],
    ["foreign-syntax", "x = match (a) { 'GET ' ‸+ path => path }", "template"],
    ["foreign-syntax", "x = match (a) { { port ‸= 80 } => port }", "{ key: nil }"],
    ["foreign-syntax", "x = match (a) { [first, ‸..rest] => rest }", "`...rest`"],
    ["foreign-syntax", "x = match (a) { [first, ‸*rest] => rest }", "`...rest`"],
    ["foreign-syntax", "x = match (a) { { id, ‸**rest } => rest }", "`...rest`"],
    ["foreign-syntax", "x = match (a) { 1 => 1, ‸else => 2 }", "_ => value"],
    ["binding-in-is", "x = a is ‸string", "Write `String`"],
    ["binding-in-is", "x = a is { id: ‸number }", "Write `Number`"],
    ["foreign-syntax", "x = a is ‸< 5", "`value < 5`"],
    ["foreign-syntax", "x = match (a) { ‸when 1 => 1 }", "pattern => value"],
    ["foreign-syntax", "x = match (a) { 1 => 1, ‸when String: 1 }", "pattern => value"],
    ["switch-in-match", "x = match (a) { ‸case 1 => 1 }", "pattern => value"],
    ["switch-in-match", "x = match (a) { 1 => 1, ‸default => 2 }", "_ => value"],
    ["foreign-syntax", "x = match (a) { 1‸..5 => 1 }", "`1 to 5`"],
    ["foreign-syntax", "x = match (a) { 1‸..=5 => 1 }", "`1 to 5`"],
    ["foreign-syntax", "x = match (a) { 1‸...5 => 1 }", "`1 to 5`"],
    ["foreign-syntax", "x = a is 10 ‸.. 20", "`10 to 20`"],
    ["foreign-syntax", "for (const i of 1‸..5) {}", "`1 to 5`"],
    ["foreign-syntax", "for (const i of 0‸..<n) {}", "`0 until n`"],
    ["foreign-syntax", "x = [i for i of first‸..last]", "`first to last`"],
    ["foreign-syntax", "x = [1‸..5]", "`1 to 5`"],
    ["foreign-syntax", "for (const x, ‸i of xs) {}", "for (const [i, x] of xs.entries())"],
    ["foreign-syntax", "x = { key: 1 ‸for key of keys }", "{ [key]: value for … }"],
  ]);
});
