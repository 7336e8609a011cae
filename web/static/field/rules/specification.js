// A section's pipe specification under its standard. The twin of qa/rules/specification.py.
// Packs, kinds, fields and rules are used as the JSON documents that the server sends.
import { Decimal, mapValues } from "./decimals.js";
import { attempt, isMissing } from "./evaluate.js";
import { truthy } from "./operations.js";

export const NUMERIC_TYPES = ["number", "integer", "chainage"];
export const BOUNDS = ["min", "above", "max", "below"];

export const fieldNamed = (owner, name) => owner.fields.find((field) => field.name === name);

export const everyField = (kind) => [...kind.fields, ...kind.fields.flatMap((field) => field.fields ?? [])];

/** Stored readings typed again. */
function thaw(owner, stored) {
  return mapValues(stored, (value, name) => {
    const field = fieldNamed(owner, name);
    if (NUMERIC_TYPES.includes(field?.type)) return new Decimal(value);
    if (field?.type === "numbers") return value.map((item) => new Decimal(item));
    if (field?.type === "rows") return value.map((row) => thaw(field, row));
    return field?.type === "group" ? thaw(field, value) : value;
  });
}

const defaults = new WeakMap();

function defaultOf(field) {
  if (!defaults.has(field)) defaults.set(field, NUMERIC_TYPES.includes(field.type) ? new Decimal(field.default) : field.default);
  return defaults.get(field);
}

export function withDefaults(fields, readings) {
  const filled = Object.create(null);
  for (const field of fields) {
    if (Object.hasOwn(readings, field.name)) {
      const value = readings[field.name];
      if (field.type === "rows") filled[field.name] = value.map((row) => withDefaults(field.fields, row));
      else filled[field.name] = field.type === "group" ? withDefaults(field.fields, value) : value;
    } else if (field.default !== undefined) {
      filled[field.name] = defaultOf(field);
    }
  }
  return filled;
}

export function derive(values, scope, into) {
  for (const value of values) {
    const applies = value.when ? attempt(value.when, scope) : true;
    if (!isMissing(applies) && !truthy(applies)) continue;
    const result = isMissing(applies) ? applies : attempt(value.formula, scope);
    if (isMissing(result)) into[`?${value.name}`] = result.names;
    else into[value.name] = result;
  }
}

/** False, too, when the condition cannot be decided. */
export function holds(condition, scope) {
  const result = condition ? attempt(condition, scope) : true;
  return !isMissing(result) && truthy(result);
}

const typedRows = ({ rows, numeric }) =>
  rows.map((row) => mapValues(row, (cell, column) => (numeric.includes(column) ? new Decimal(cell) : cell)));

export function specify(pack, stored) {
  const readings = thaw(pack.section, stored);
  const section = withDefaults(pack.section.fields, readings);
  const scope = Object.assign(Object.create(null), { section, tables: mapValues(pack.tables, typedRows) });
  derive(pack.section.values, scope, section);
  return {
    pack,
    scope,
    kinds: new Map(pack.kinds.filter((kind) => holds(kind.when, scope)).map((kind) => [kind.id, kind])),
    limits: new Map((readings.limits ?? []).map((limit) => [limit.rule, limit])),
    generalAllowance: truthy(section.general_allowance ?? false),
  };
}
