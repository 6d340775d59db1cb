// What one module's layout may assume of another's. The two may come from different compilers, and carry different
// copies of the runtime, so cursors are plain data, and nothing here is ever renamed or given a new meaning.

/** One step of a path: a field's name or an element's index. */
export type Key = string | number;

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
}

/** Every byte from `at` on is zero. */
export interface Output extends Cursor {
  /** Above 0 while an expression is going to look into the value that is being written. */
  echo: number;
}

/** Pauses whenever it needs more input. */
export type Pausing<Value> = Generator<undefined, Value, unknown>;

export interface Wire<Value, Arguments extends unknown[]> {
  /** Decodes one value, and moves `input.at` past it. */
  read(input: Input, ...parameters: Arguments): Value;
  /** Appends one value. Under `output.echo` it returns the value with its derived fields worked out. */
  write(output: Output, value: unknown, ...parameters: Arguments): unknown;
  /** `read`, for input that is still arriving. */
  stream(input: Input, ...parameters: Arguments): Pausing<Value>;
  /** Whether a value ends only where its input does. `seen` holds the wires that have been asked already. */
  endless(seen: Set<unknown>): boolean;
}
