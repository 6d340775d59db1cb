class Account {
  owner;
  constructor(owner) { this.owner = owner }
  labels(prefixes) { const self = this; return prefixes.map(function (prefix) { return prefix + self.owner }); }
  static open(owner) { return new Account(owner); }
}
const counter = {
  count: 0,
  add(step) { const self = this; self.count += step },
}

counter.add(2)
console.log(Account.open("Ada").labels(["Dr ", "Ms "]), counter.count)
