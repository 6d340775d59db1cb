const def = 1, to = 2, until = 3, is = 4, extenuate = 5, encumber = 6, nil = 7
const defer = (n = 0) => n + 1
const match = (base = Object) => base
let deference = 8

class Plain extends match(Object) {}
deference
to
console.log(def + to + until + is + extenuate + encumber + nil + deference, defer(1), Plain.name)
