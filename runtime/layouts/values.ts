// The types of a layout's values, where they differ from the type that has the layout's name.

/** `Value`, with the properties that `Known` says more about. A union there gives a union here. */
export type Decoded<Value, Known> = Known extends unknown
  ? { [Key in keyof (Value & Known)]: Key extends keyof Known ? Known[Key] : Value[Key & keyof Value] }
  : never;

/** `Value`, in which any array may be read-only, and one of numbers may be a typed array. */
export type Encodable<Value> = Value extends ArrayBufferView | ((...parameters: never[]) => unknown)
  ? Value
  : Value extends readonly (infer Element)[]
    ? number extends Value["length"]
      ? readonly Encodable<Element>[] | TypedArrayOf<Element>
      : Value
    : Value extends object
      ? { [Key in keyof Value]: Encodable<Value[Key]> }
      : Value;

type TypedArrayOf<Element> = [Extract<Element, number | bigint>] extends [never]
  ? never
  : ArrayBufferView & ArrayLike<Element>;
