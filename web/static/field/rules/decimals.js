// Decimal arithmetic as the rules use it. The twin of qa/rules/decimals.py.
import Library from "../vendor/decimal.js";

export const Decimal = Library.clone({ precision: 50, rounding: Library.ROUND_HALF_EVEN });

const SETTLED = new Decimal("1e-30");

export const isDecimal = (value) => value instanceof Decimal;

export const isGroup = (value) =>
  typeof value === "object" && value !== null && !Array.isArray(value) && !isDecimal(value);

export const settle = (number) => number.toDecimalPlaces(30);

export function compare(left, right) {
  const gap = left.minus(right);
  if (gap.abs().lt(SETTLED)) return 0;
  return gap.isPositive() ? 1 : -1;
}

/** Half to even, as GB/T 8170 has it. */
export const rounded = (number, places) =>
  places < 0 ? settle(number).toNearest(`1e${-places}`) : settle(number).toDecimalPlaces(places);

export const spelled = (number) => settle(number).toFixed();

export const mapValues = (group, change) =>
  Object.fromEntries(Object.entries(group).map(([key, value]) => [key, change(value, key)]));

/** Typed readings as JSON, with numbers as strings. */
export function plain(value) {
  if (isDecimal(value)) return spelled(value);
  if (Array.isArray(value)) return value.map(plain);
  return isGroup(value) ? mapValues(value, plain) : value;
}
