// What the operators and functions of a formula do, with Python's meanings. See qa/rules/evaluate.py.
import { Decimal, compare, isDecimal, isGroup, rounded, settle } from "./decimals.js";

/** The result is unknown. `names` are the absent readings. No Error: a stack trace costs more than a rule. */
export class Missing {
  constructor(names = []) {
    this.names = names;
  }
}

function unknown() {
  throw new Missing();
}

export function truthy(value) {
  if (isDecimal(value)) return !value.isZero();
  return typeof value === "object" ? Object.keys(value).length > 0 : Boolean(value);
}

export function same(left, right) {
  if (isDecimal(left) && isDecimal(right)) return compare(left, right) === 0;
  if (isDecimal(left) || isDecimal(right) || typeof left !== "object" || typeof right !== "object") {
    return left === right;
  }
  const keys = Object.keys(left);
  const alike = Array.isArray(left) === Array.isArray(right) && keys.length === Object.keys(right).length;
  return alike && keys.every((key) => same(left[key], right[key]));
}

function number(value) {
  if (typeof value === "boolean") return new Decimal(Number(value));
  return isDecimal(value) ? value : unknown();
}

function items(value) {
  if (Array.isArray(value)) return value;
  if (typeof value === "string") return [...value];
  return isGroup(value) ? Object.keys(value) : unknown();
}

const finite = (result) => (result.isFinite() ? result : unknown());
const order = (left, right) => compare(number(left), number(right));
const whole = (value) => number(value).trunc().toNumber();
const total = (values) => items(values).reduce((sum, value) => sum.plus(number(value)), new Decimal(0));

function extreme(side, given) {
  const values = given.length === 1 ? items(given[0]) : given;
  const beats = (value, best) =>
    typeof value === "string" && typeof best === "string"
      ? value !== best && value > best === side > 0
      : number(value).comparedTo(number(best)) === side;
  return values.length ? values.reduce((best, value) => (beats(value, best) ? value : best)) : unknown();
}

function hours(start, end) {
  const instant = (time) => (typeof time === "string" && /^\d{4}-\d\d-\d\d/.test(time) ? Date.parse(time) : NaN);
  return finite(new Decimal(Math.floor((instant(end) - instant(start)) / 1000)).dividedBy(3600));
}

export const FUNCTIONS = {
  abs: (value) => number(value).abs().toSignificantDigits(),
  sqrt: (value) => finite(number(value).sqrt()),
  ceil: (value) => settle(number(value)).ceil(),
  floor: (value) => settle(number(value)).floor(),
  round: (value, places) => rounded(number(value), whole(places)),
  min: (...values) => extreme(-1, values),
  max: (...values) => extreme(1, values),
  sum: total,
  mean: (values) => finite(total(values).dividedBy(items(values).length)),
  len: (values) => new Decimal(items(values).length),
  any: (values) => items(values).some(truthy),
  all: (values) => items(values).every(truthy),
  hours,
};

export const OPERATORS = {
  "+": (left, right) => number(left).plus(number(right)),
  "-": (left, right) => number(left).minus(number(right)),
  "*": (left, right) => number(left).times(number(right)),
  "/": (left, right) => finite(number(left).dividedBy(number(right))),
  neg: (value) => number(value).negated().toSignificantDigits(),
  not: (value) => !truthy(value),
  "<": (left, right) => order(left, right) < 0,
  "<=": (left, right) => order(left, right) <= 0,
  ">": (left, right) => order(left, right) > 0,
  ">=": (left, right) => order(left, right) >= 0,
  "==": same,
  "!=": (left, right) => !same(left, right),
  in: (item, values) => items(values).some((other) => same(item, other)),
  "not in": (item, values) => !items(values).some((other) => same(item, other)),
  list: (...values) => values,
  index: (values, position) => (isGroup(values) ? unknown() : (items(values).at(whole(position)) ?? unknown())),
};
