// Judges one record. The twin of qa/rules/judge.py; tests/field/test_parity.py holds them equal.
import { compare, isDecimal, mapValues, plain } from "./decimals.js";
import { attempt, isMissing } from "./evaluate.js";
import { same, truthy } from "./operations.js";
import { remembering } from "./remembering.js";
import { BOUNDS, derive, holds, withDefaults } from "./specification.js";

const VERDICTS = ["fail", "incomplete", "advisory", "pass"]; // the first that applies wins
const BROKEN = { shall: "fail", should: "advisory", needed: "incomplete" };
const ORDERS_ALLOWED = { min: [0, 1], above: [1], max: [-1, 0], below: [-1] };
const SIDES = [["min", "above"], ["max", "below"]];
const GENERAL_ALLOWANCE = "1.5"; // GB 50268 3.2.3

export function recordScope(specification, kind, readings, extra = {}) {
  const scope = Object.assign(withDefaults(kind.fields, readings), specification.scope, extra);
  derive(kind.values, scope, scope);
  return scope;
}

export const impossibilities = (kind, scope) =>
  kind.impossible.filter((entry) => holds(entry.when, scope)).map(({ field, why }) => ({ field, message: why }));

export function judge(specification, kind, scope) {
  const findings = kind.rules.map((rule) => findingOf(rule, scope, specification, kind)).filter(Boolean);
  // A record that no rule reached has not been shown to be good.
  const verdict = VERDICTS.find((status) => findings.some((finding) => finding.status === status)) ?? "incomplete";
  const reported = kind.values.filter((value) => value.label && value.name in scope);
  return { verdict, findings, values: Object.fromEntries(reported.map(({ name }) => [name, plain(scope[name])])) };
}

export const treesOf = (rule) => [rule.when, rule.value, rule.source, ...Object.values(rule.limits)];

/** Null if the rule does not apply. It is the same object for as long as what the rule reads is the same. */
export const findingOf = remembering(treesOf, applyRule);

function applyRule(rule, scope, specification, kind) {
  const own = specification.limits.get(`${kind.id}.${rule.id}`);
  const applies = rule.when ? attempt(rule.when, scope) : true;
  if (!isMissing(applies) && !truthy(applies)) return null;
  const result = attempt(rule.value, scope);
  const measured = isMissing(result) ? null : result;
  const absent = [applies, result].filter(isMissing);
  const { limit, byProject } = limitOf(rule, scope, own, absent);

  const finding = {
    rule: rule.id,
    clause: rule.clause,
    status: "pass",
    basis: byProject ? "project" : rule.basis,
    measured: plain(measured),
    limit: plain(limit),
  };
  if (!isMissing(applies) && measured !== null && !within(measured, limit)) {
    finding.status = BROKEN[rule.level];
    const mayStretch = specification.generalAllowance && rule.item === "general" && !absent.length;
    if (mayStretch && within(measured, widened(limit))) Object.assign(finding, { status: "advisory", allowance: true });
  } else if (absent.length) {
    finding.status = "incomplete";
    finding.missing = [...new Set(absent.flatMap((missing) => missing.names))];
  }
  const source = own ? own.source : rule.source && attempt(rule.source, scope);
  if (source && !isMissing(source)) finding.source = String(source);
  return finding;
}

/** The bounds in force, and whether the project set any of them. */
function limitOf(rule, scope, own, absent) {
  const project = own ? BOUNDS.filter((bound) => bound in own) : [];
  const sides = rule.basis === "text" ? [] : SIDES.filter((side) => side.some((bound) => project.includes(bound)));
  const limit = {};
  for (const [bound, tree] of Object.entries(rule.limits)) {
    if (sides.some((side) => side.includes(bound))) continue;
    const figure = attempt(tree, scope);
    if (isMissing(figure)) absent.push(figure);
    else limit[bound] = figure;
  }
  // The standard's own figure stays wherever it is the stricter.
  const stricter = (bound) => !(bound in limit) || ORDERS_ALLOWED[bound].includes(compare(own[bound], limit[bound]));
  const taken = project.filter(stricter);
  for (const bound of taken) limit[bound] = own[bound];
  return { limit, byProject: taken.length > 0 };
}

/** General items are written as deviations from the design, so their bounds scale about zero. */
function widened(limit) {
  return mapValues(limit, (figure, bound) => {
    const isTolerance = (SIDES[0].includes(bound) && figure.lt(0)) || (SIDES[1].includes(bound) && figure.gt(0));
    return isTolerance ? figure.times(GENERAL_ALLOWANCE) : figure;
  });
}

function within(measured, limit) {
  return Object.entries(limit).every(([bound, figure]) => {
    if (bound === "is") return same(measured, figure);
    if (bound === "one_of") return Array.isArray(figure) && figure.some((option) => same(measured, option));
    return isDecimal(measured) && isDecimal(figure) && ORDERS_ALLOWED[bound].includes(compare(measured, figure));
  });
}
