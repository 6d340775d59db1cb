// What one module's layout may assume of another's. The two may come from different compilers, and carry different
// copies of the runtime, so cursors are plain data, and nothing here is ever renamed or given a new meaning.
// A cursor that the first release made lacks the members that are optional here.

/** One step of a path: a field's name or an element's index. An alias adds no step, so its key is undefined. */
export type Key = string | number | undefined;

export interface Cursor {
  bytes: Uint8Array;
  /** Over the same memory as `bytes`. Both are replaced when the buffer grows, and offsets stay valid. */
  view: DataView;
  /** The next byte to read or write. */
  at: number;
  /** The name of the outermost layout. */
  name: string;
  /** The keys that lead to the current layout or array. They become a path only when something fails. */
  trail: Key[];
  /** How many layouts are open. */
  depth: number;
  /** The `EncumberError` of the outermost layout's runtime, which is the one that its caller can test for. */
  Failure: new (message: string, path: string, offset?: number) => Error;
  /** How many bytes have been handed out as views, which cost nothing to follow an offset to. */
  viewed?: number;
  /** In an output, equals `depth` unless a layout is open that reports no `within`, as those of the first release do not. */
  reporting?: number;
}

export interface Input extends Cursor {
  /** The end of the input, or of the nearest `within`. */
  end: number;
  /** How many bytes of a stream came before `bytes`. */
  base: number;
  /** How far `end` may still move as a stream delivers more. 0 when no more can come. */
  limit: number;
  /** Set when a field stops waiting because it would pass `limit`. */
  tooLarge: boolean;
  /** How far a stream has been searched for a terminator. */
  searched: number;
  /** Where the outermost value starts. */
  origin?: number;
  /** How far its offsets may point: to the end of the input, or in a stream, of the furthest `within` so far. */
  reach?: number;
  route?: Route | undefined;
}

/** One pool that is open, or one offset that is being followed, and through `outer` all those around it. */
export interface Route {
  outer: Route | undefined;
  /** Where offsets count from, and how far they may point. */
  origin: number;
  reach: number;
  /** How many more bytes may be read through offsets. Every route of one input shares it. */
  budget: { left: number };
  /** For an offset: its layout's name and field, where it points, the cursor's state to go back to, and its cost so far. */
  jump?: { owner: string; key: Key; to: number; at: number; end: number; viewed: number; paid: number };
}

/** Every byte from `at` on is zero. */
export interface Output extends Cursor {
  /** Above 0 while an expression is going to look into the value that is being written. */
  echo: number;
  /** The first `[]` since the nearest `within` began. */
  seal?: Seal | undefined;
  /** How many `within`s are open, and the innermost that began after a seal or a mark. */
  windows?: number;
  outside?: Outside | undefined;
  /** While an expression is going to look, the values that their types did not store exactly. Null starts a group. */
  inexact?: (Inexact | null)[] | undefined;
  /** Whether the field of a value fitted when it was written on trial. */
  trials?: Map<object, Map<Key, boolean>> | undefined;
  plan?: Plan | undefined;
}

/** What a `within` goes back to when it ends. */
export interface Outside {
  outer: Outside | undefined;
  /** The count of `windows` that it belongs to. */
  level: number;
  seal: Seal | undefined;
  /** How many marks came before it. */
  marks: number;
}

/** A `[]` ended at `at`, so exactly `room` more bytes may follow. */
export interface Seal {
  at: number;
  room: number;
  key: Key;
  /** Throws if any other number does. It is here so that a bundle with no `[]` can leave it out. */
  check(output: Output): void;
}

/** The value at `path` was given as `from` and is read back as `to`. Without them, it is text that loses its zeros. */
export type Inexact = [path: Key[], from?: unknown, to?: unknown];

/** A place in the output, which stays right when bytes are inserted before it. */
export interface Mark {
  at: number;
  /** What `at` counts from, inside a field that stands at an offset. */
  base?: Mark;
  /** The end of the nearest `within`. */
  end?: Mark;
  /** Where a layout of the first release may have ended a `within` without reporting it. */
  possibleEnd?: Mark;
}

/** Looks at the finished bytes of one pass, and returns whether the next pass would differ. */
export type Review = (finished: Uint8Array) => boolean;

/** What is carried from one pass of the encoder to the next, for the forms that are judged on the finished output. */
export interface Plan {
  /** In order of position. */
  marks: Mark[];
  /** Pools are reviewed first. Fields are reviewed once the pools hold what they should. */
  reviews: { pools: Review[]; fields: Review[] };
  /** They run on the last pass's bytes, and throw. */
  checks: ((finished: Uint8Array) => void)[];
  /** A failure that counts only if this pass turns out to be the last. */
  doubt: Error | undefined;
  /** What pools, placed fields and codecs have learnt in earlier passes. */
  memory: Map<unknown, unknown>;
  /** The innermost pool that is open. */
  pool: unknown;
  /** Where the outermost `at` field that is being written stands. */
  standing: Mark | undefined;
  /** Whether a field has been taken to stay at its offset without being written, and whether that is now forbidden. */
  guessed: boolean;
  cautious: boolean;
  /**
   * Set while a value is written only on trial. It takes the parts of the value that are not in its own bytes: `at`
   * fields, which are then not placed, and what each `peek` must give.
   */
  aside: (() => unknown)[] | undefined;
  /** Moves the marks after `slot`. */
  shift(slot: number, by: number): void;
  /** Ends a `within` that began after the first `count` marks. */
  close(output: Output, count: number): void;
  /** Each returns whether to write the value again, and if so has emptied the output. */
  afterFailure(output: Output): boolean;
  afterPass(output: Output): boolean;
}

/** Pauses whenever it needs more input. */
export type Pausing<Value> = Generator<undefined, Value, unknown>;

export interface Wire<Value, Arguments extends unknown[]> {
  /** Decodes one value, and moves `input.at` past it. */
  read(input: Input, ...parameters: Arguments): Value;
  /** Only for its own module, and only where any bytes are valid: the value at `at`, which is known to be all there. */
  load?: ((input: Input, at: number) => Value) | undefined;
  /** Appends one value. Under `output.echo` it returns the value with its derived fields worked out. */
  write(output: Output, value: unknown, ...parameters: Arguments): unknown;
  /** `read`, for input that is still arriving. */
  stream(input: Input, ...parameters: Arguments): Pausing<Value>;
  /** Whether a value ends only where its input does. `seen` holds the wires that have been asked already. */
  endless(seen: Set<unknown>): boolean;
}
