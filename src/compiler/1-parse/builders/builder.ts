import type { Node, Span } from "../../ast/index.ts";

/** Lets each builder leave its span's type unsaid. */
export type Builders = Record<string, (start: number, end: number, ...values: never[]) => unknown>;

/** For a rule of which only the place matters. */
export const span = (start: number, end: number): Span => ({ start, end });

export function leaf<Type extends string>(type: Type): (start: number, end: number) => Node<Type> {
  return (start, end) => ({ type, start, end });
}
