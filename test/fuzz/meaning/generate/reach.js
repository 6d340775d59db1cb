import { member, name } from "./nodes.js";

/** A name or a member of the given kind, as `{ node, …binding }`. */
export function reach(place, kind, accept = () => true) {
  const membersOf = (object, members = []) =>
    members.map((binding) => ({ ...binding, node: member(object, binding.name) }));
  const all = [
    ...[...place.names, ...place.frame.vars].map((binding) => ({ ...binding, node: name(binding.name) })),
    ...place.names.flatMap((binding) => membersOf(name(binding.name), binding.members)),
    ...membersOf({ type: "this" }, place.receiver.members),
  ];
  return place.dice.pick(all.filter((binding) => binding.kind === kind && accept(binding)));
}
