import { asyncDeference as $asyncDeference, deference as $deference, fieldOwner as $fieldOwner, lazyObject as $lazyObject, lazyProperty as $lazyProperty } from "deference/runtime"; class Square {
  side;
  constructor(side) { this.side = side }
  #area$ = $deference(() => this.side ** 2, "area");
  get area() {
    return (#area$ in this ? this : $fieldOwner(this, (object$) => #area$ in object$, "area")).#area$.value;
  }
  #perimeter$ = $deference(() => this.side * 4, "#perimeter");
  get #perimeter() {
    return (#perimeter$ in this ? this : $fieldOwner(this, (object$2) => #perimeter$ in object$2, "#perimeter")).#perimeter$.value;
  }
  #label$ = $asyncDeference(async () => await Promise.resolve(`perimeter ${this.#perimeter}`), "label");
  get label() {
    return (#label$ in this ? this : $fieldOwner(this, (object$3) => #label$ in object$3, "label")).#label$.value;
  }
  static #unit$ = $deference(() => new Square(1), "unit");
  static get unit() {
    return (#unit$ in this ? this : $fieldOwner(this, (object$4) => #unit$ in object$4, "unit")).#unit$.value;
  }
}
const square = new Square(3)
Object.freeze(square)
console.log(square.area, Object.keys(square), await square.label, Square.unit === Square.unit)

let reads = 0
const options = $lazyObject({ token: $lazyProperty($deference(() => `secret ${++reads}`, "token")) })
console.log(Object.keys(options), reads, options.token, options.token)
