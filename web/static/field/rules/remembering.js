// A keystroke changes one reading, so only what reads it is worked out again. Nothing in a scope is changed in place.

/** In a scope: names that `given` leaves undecided, since the inspector has yet to reach them. Never used to judge. */
export const AWAITED = Symbol("awaited");

/** Every key of a scope that a tree can read, besides the section and its tables. */
function keysIn(tree) {
  if (!Array.isArray(tree)) return [];
  const [head, name] = tree;
  if (head === "name") return [name, `?${name}`];
  if (head === "project") return keysIn(["name", "project.limit"]);
  return [...(head === "call" && name === "given" ? [AWAITED] : []), ...tree.flatMap(keysIn)];
}

function isUnchanged(keys, seen, scope) {
  for (let position = 0; position < keys.length; position += 1) if (seen[position] !== scope[keys[position]]) return false;
  return true;
}

/** `work(owner, scope, ...)`, done again only when the section, or something that `treesOf(owner)` read, is replaced. */
export function remembering(treesOf, work) {
  const memories = new WeakMap();
  return (owner, scope, ...rest) => {
    if (!memories.has(owner)) memories.set(owner, { keys: [...new Set(["section", "tables", ...treesOf(owner).flatMap(keysIn)])] });
    const memory = memories.get(owner);
    // A form asks by turns of the record as it is and as it will be.
    const slot = scope[AWAITED] ? "ahead" : "now";
    if (!memory[slot] || !isUnchanged(memory.keys, memory[slot].seen, scope)) {
      memory[slot] = { seen: memory.keys.map((key) => scope[key]), result: work(owner, scope, ...rest) };
    }
    return memory[slot].result;
  };
}
