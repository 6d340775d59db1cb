import { deference as $deference } from "deference/runtime"; 





class Animal {
  
  legs;
  describe() { return this.name }
}
class Cat extends Animal {
  name = "cat"
}



function pair(value) { return [value, value] }
function first(items) { return items[0]; }

const later = $deference(() => ({ name: "dog" }), "later")
console.log(new Cat().describe(), first(pair(1)), (later.value).name)
