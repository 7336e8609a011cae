// Readings by a path such as `samples.0.moisture_pct`, changed without touching the original.
import { isGroup } from "../rules/decimals.js";
import { isBlank } from "../rules/records.js";

export const valueAt = (data, path) => path.split(".").reduce((owner, step) => owner?.[step], data);

export function withValue(data, path, value) {
  const [step, ...rest] = path.split(".");
  const copy = /^\d+$/.test(step) ? [...(Array.isArray(data) ? data : [])] : { ...(isGroup(data) ? data : {}) };
  copy[step] = rest.length ? withValue(copy[step], rest.join("."), value) : value;
  return copy;
}

export const sibling = (path, name) => [...path.split(".").slice(0, -1), name].join(".");

/** Without its blanks; undefined if nothing is left. `keepPlaces` leaves a gap for an empty row, so that paths hold. */
export function pruned(value, keepPlaces = false) {
  if (Array.isArray(value)) {
    const items = Array.from(value, (item) => pruned(item, keepPlaces));
    const filled = items.filter((item) => item !== undefined);
    return filled.length ? (keepPlaces ? items : filled) : undefined;
  }
  if (!isGroup(value)) return isBlank(value) ? undefined : value;
  let filled;
  for (const name of Object.keys(value)) {
    const part = pruned(value[name], keepPlaces);
    if (part !== undefined) (filled ??= []).push([name, part]);
  }
  return filled && Object.fromEntries(filled);
}
