import type { Section } from "./entry.ts";

export const layouts = {
  "unknown-field-type": {
    message: "`{name}` is neither a built-in type nor a name in this file",
    hint: "{advice}",
    example: "encumber Point { x: uint16 }",
  },
  "not-a-layout": {
    message: "`{name}` is a {kind}, not a layout",
    hint: "A field's type is a built-in type, or a layout that `encumber` declares.",
    example: "class Point {}\nencumber Line { from: Point }",
  },
  "built-in-arguments": {
    message: "`{name}` takes no arguments",
    hint: "A length goes in square brackets, as in `{name}[4]`.",
    example: "encumber Tag { name: ascii(4) }",
  },
  "missing-length": {
    message: "`{name}` needs a length",
    hint: "Write `{name}[4]` for a fixed one, `{name}[u16]` for a prefix, `{name}[until 0]`, or `{name}[]` for the rest.",
    example: "encumber Note { text: utf8 }",
  },
  "invalid-length": {
    message: "`{text}` cannot be a length",
    hint: "A length is {expected}.",
    example: "encumber Samples { values: u8[f32] }",
  },
  "invalid-terminator": {
    message: "This cannot end at a terminator of `{text}`",
    hint: "`[until n]` is for bytes and text, and `n` is one byte, or one code unit of `utf16`.",
    example: "encumber Samples { values: u16[until 0] }",
  },
  "partial-byte": {
    message: "These bit fields take {bits} bits, which is not a whole number of bytes",
    hint: "{advice}",
    example: "encumber Flags { mode: b3, size: u8 }",
  },
  "duplicate-field": {
    message: "The layout already has a field named `{name}`",
    hint: "Rename one of them. Padding is named `_`, and may be repeated.",
    note: "the first is here",
    example: "encumber Point { x: u8, x: u8 }",
  },
  "invalid-padding": {
    message: "Padding must have a fixed size",
    hint: "Write `_: bytes[4]`, or give the field a name so that its value is kept.",
    example: "encumber Header { _: bytes[u8] }",
  },
  "invalid-deference-field": {
    message: "A `deference` field must be one that can be skipped now and read later",
    hint: "Give it a name, and either `within size` or a bytes or text type.",
    example: "encumber Album { deference years: u16[u8] }",
  },
  "field-not-yet-read": {
    message: "`{name}` has not been read at this point",
    hint: "An expression sees the fields before it. Only `= value` may name later ones, and only if they are not derived.",
    note: "the field is here",
    example: "encumber Note { text: utf8[size], size: u8 }",
  },
  "size-named-early": {
    message: "`{name}` is not known until `{measured}` has been encoded",
    hint: "Inside that field, `[]` reads up to its end. To name `{name}` sooner, give it its own `= value`.",
    note: "it is derived from this field",
    example: "encumber Box { size: u8, body: u8[size * 2] within size }",
  },
  "invalid-raw": {
    message: "`raw` {problem}",
    hint: "In an `= value`, `raw(a)` is the bytes of the earlier field `a`, and `raw(a, b)` those from `a` through `b`.",
    example: "encumber Packet { sum: u8 = raw(data)[0], data: bytes[4] }",
  },
  "circular-field": {
    message: "`{name}` cannot be encoded, since it depends on bytes that depend on it",
    hint: "It names a field whose `raw` covers a size that is not known yet. Move that check behind the measured field.",
    example: "encumber Box { size: u8, check: u8 = raw(size)[0], body: u8[check] within size }",
  },
  "field-after-end": {
    severity: "warning",
    message: "No bytes can be left for `{name}`",
    hint: "`[]` reads up to the end of the input. Give that field a length, or `within size`.",
    note: "this field takes them all",
    example: "encumber Packet { data: bytes[], sum: u8 }",
  },
} as const satisfies Section;
