const isBranch = (value) => typeof value === "object" && value !== null;

/** The objects and arrays directly inside a part of a tree, each with its key. */
export const branches = (part) => Object.entries(part).filter(([, value]) => isBranch(value));

/** Every node that runs as part of `part` itself: not the insides of functions, deferences or lazy comprehensions. */
export function* ownNodes(part) {
  yield part;
  if (part.computed) yield* ownNodes(part.computed);
  if (part.type === "class") yield* ownNodes(part.members.map(({ computed }) => ({ computed })));
  if (["function", "lazy", "lazyName", "class"].includes(part.type) || part.kind === "lazy" || part.isLazy) return;
  for (const [key, branch] of branches(part)) if (key !== "computed") yield* ownNodes(branch);
}

export const holds = (part, test) => [...ownNodes(part)].some(test);
