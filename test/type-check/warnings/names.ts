export const None = "none";
export const Some = "some";
export const Done: unique symbol = Symbol();
export const Other: unique symbol = Symbol();
export enum Level {
  Low,
  Mid,
  High,
}
export const enum Way {
  Up = "up",
  Down = "down",
}
