/** Gives a plain object a property. Assigning would run what it inherits under that key, such as the setter `__proto__`. */
export function define(object: Record<PropertyKey, unknown>, key: PropertyKey, value: unknown): void {
  if (typeof key !== "object" && !(key in Object.prototype)) object[key] = value;
  else Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}
