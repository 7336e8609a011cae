// Where the parts of a kind go on its form.
import { fieldNamed } from "../rules/specification.js";

// The fields that every record has, from the packs' shared record.yaml.
const OPENING = ["no", "chainage", "location", "at", "reworks"];
const CLOSING = ["notes", "position"];

const layouts = new WeakMap();

/** The record's own fields that a formula depends on, through any derived values. */
function readingsBehind(kind, tree) {
  if (!Array.isArray(tree)) return [];
  if (tree[0] !== "name") return tree.flatMap((part) => readingsBehind(kind, part));
  const value = kind.values.find(({ name }) => name === tree[1]);
  return value ? readingsBehind(kind, value.formula) : fieldNamed(kind, tree[1]) ? [tree[1]] : [];
}

function arrange(kind) {
  const readings = kind.fields.filter(({ name }) => ![...OPENING, ...CLOSING].includes(name));
  // A result is shown under the last reading that it needs, which is where the inspector is when it appears.
  const lastOf = (tree) => {
    const needed = readingsBehind(kind, tree);
    const behind = kind.fields.filter(({ name }) => needed.includes(name));
    return (behind.findLast((field) => !field.optional && !field.when) ?? behind.at(-1))?.name ?? "";
  };
  const homeOf = (rule) => (fieldNamed(kind, rule.subject) ? rule.subject : lastOf(rule.value));
  return {
    readings,
    homeOfRule: new Map(kind.rules.map((rule) => [rule, homeOf(rule)])),
    homeOfValue: new Map(kind.values.filter(({ label }) => label).map((value) => [value, lastOf(value.formula)])),
  };
}

export function layoutOf(kind) {
  if (!layouts.has(kind)) layouts.set(kind, arrange(kind));
  return layouts.get(kind);
}

/** The fields above and below the readings. One that this record is unlikely to need goes below. */
export function endsOf(kind, data) {
  const among = (names) => kind.fields.filter(({ name }) => names.includes(name));
  const unlikely = [!data.reworks && "reworks", !data.location && data.chainage && "location"];
  return { opening: among(OPENING.filter((name) => !unlikely.includes(name))), closing: among([...unlikely, ...CLOSING]) };
}
