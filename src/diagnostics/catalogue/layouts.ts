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
    hint: "`[until n]` is for bytes and text, and `n` is one byte, or one code unit of `utf16`. A list ends at `[until x => x === n]`.",
    example: "encumber Samples { values: u16[until 0] }",
  },
  "invalid-list-end": {
    message: "`{word}` with a test ends a list, and `{name}` is not one",
    hint: "Write `{name}[until 0]` for a terminator, or `u8[{word} …]` for a list of bytes.",
    example: "encumber Note { text: utf8[until x => x === 0] }",
  },
  "misplaced-before": {
    message: "Only the element of an array can see those before it",
    hint: "Put a length after the parentheses, as in `({name} => type)[n]`.",
    example: "encumber Row { cell: (before => u8) }",
  },
  "ambiguous-codec": {
    message: "These brackets could be a length, or part of the codec",
    hint: "Write `(type via codec)[{index}]` for an array, or `type via (codecs[{index}])` for a codec from a list.",
    example: "const Colour = {}\nencumber Flag { stripes: u8 via Colour[3] }",
  },
  "invalid-peek": {
    message: "A `peek` field needs a name, and takes no `deference`, `within` or `at`",
    hint: "It takes no bytes. To look at fewer or other bytes, index `rest`.",
    example: "encumber Item { kind: peek rest => rest[0] within 1 }",
  },
  "peek-assigns": {
    message: "This `=` is an assignment inside the `peek`, and not the field's `= value`",
    hint: "To demand a value, write `where name === value`. To assign, put the assignment in parentheses.",
    example: "encumber Item { kind: peek rest => rest[0] = 3 }",
  },
  "invalid-pool": {
    message: "{problem}",
    hint: "`pool name: bytes[…]` marks the bytes that offsets point into, and `pool(4)` aligns what is added to them.",
    example: "encumber Archive { pool heap: u32[] }",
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
    message: "Padding must have a size that does not depend on its content",
    hint: "Write `_: bytes[4]` or `_: bytes[expression]`, or give the field a name so that its value is kept.",
    example: "encumber Header { _: bytes[u8] }",
  },
  "invalid-deference-field": {
    message: "A `deference` field must be one that can be skipped now and read later",
    hint: "Give it a name, and `within size`, `at offset`, or a bytes or text type.",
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
    hint: "`raw(a)` is the bytes of the field `a`, and `raw(a, b)` those from `a` through `b`. Only an `= value` may cover its own field or later ones.",
    example: "encumber Packet { sum: u8 if raw(data)[0], data: bytes[4] }",
  },
  "circular-field": {
    message: "`{name}` cannot be encoded, since it depends on bytes that depend on it",
    hint: "It needs a size, an offset or a `raw` that is not known until it has been written. Move that use behind the field.",
    example: "encumber Box { size: u8, check: u8 = raw(size)[0], body: u8[check] within size }",
  },
  "field-after-end": {
    severity: "warning",
    message: "No bytes can be left for `{name}`",
    hint: "`[]` leaves room only for fields of built-in types of fixed size, with no `if`. Give that field a length, or `within size`.",
    note: "this field takes them all",
    example: "encumber Packet { data: bytes[], sum: varint }",
  },
  "number-for-bigint": {
    severity: "warning",
    message: "`{name}` is a bigint, so it never matches the number `{text}`",
    hint: "Write `{text}n`.",
    example: "encumber Record { kind: u64, body: match (kind) { 1 => u8, _ => u16 } }",
  },
  "unpadded-text": {
    severity: "warning",
    message: "Text of length `{name}` is not padded, since only a number literal pads",
    hint: "Write the number, or `{encoding}[until 0] within {name}`, to pad with zeros. Write `{encoding}[] within {name}` for exactly that many bytes.",
    example: "const SIZE = 8\nencumber Entry { name: ascii[SIZE] }",
  },
} as const satisfies Section;
