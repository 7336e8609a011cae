// All that a form says about its readings as they stand: findings, limits yet to be met, results, what to ask for.
import { attempt, isMissing } from "../rules/evaluate.js";
import { findingOf, recordScope, treesOf } from "../rules/judge.js";
import { truthy } from "../rules/operations.js";
import { assess } from "../rules/records.js";
import { AWAITED, remembering } from "../rules/remembering.js";
import { BOUNDS, fieldNamed } from "../rules/specification.js";
import { explain, isNumber, showNumber, showReading, withUnit } from "../rules/wording.js";
import { language } from "../ui/language.js";
import { layoutOf } from "./layout.js";
import { pruned } from "./paths.js";

/** The limit that a rule will hold a reading to, unless whether it applies hangs on some other reading. */
const foreseen = remembering(treesOf, (rule, scope, specification, kind) => {
  const measured = attempt(rule.value, scope);
  const applies = rule.when ? attempt(rule.when, scope) : true;
  if (!isMissing(measured) || rule.basis === "caution") return null;
  if (isMissing(applies) && !applies.names.every((name) => measured.names.includes(name))) return null;
  const finding = findingOf(rule, scope, specification, kind);
  // That a length must be above zero is worth saying only when it is not.
  const isWorthSaying = finding && Object.entries(finding.limit).some(([bound, figure]) => bound !== "above" || figure !== "0");
  return isWorthSaying ? { ...finding, status: "awaited" } : null;
});

const worded = { zh: new WeakMap(), en: new WeakMap() };

/** A keystroke changes one or two findings. The others keep their note, by which their fields know to stay as drawn. */
function noteOf(pack, kind, rule, finding) {
  const notes = worded[language];
  if (!notes.has(finding)) {
    notes.set(finding, { ...explain(pack, kind, finding, language), definition: rule, home: layoutOf(kind).homeOfRule.get(rule) });
  }
  return notes.get(finding);
}

let lastAwaited = new Set();

function awaitedSet(names) {
  if (names.length !== lastAwaited.size || !names.every((name) => lastAwaited.has(name))) lastAwaited = new Set(names);
  return lastAwaited;
}

function notesOf({ specification, pack }, { kind, readings, scope }) {
  const blank = kind.fields.map(({ name }) => name).filter((name) => !(name in readings));
  // One reading of a hold is not yet a hold.
  const curves = kind.fields.filter(({ curve, name }) => curve && readings[name]?.length < 2).map(({ name }) => name);
  const before = { ...readings };
  for (const name of curves) delete before[name];
  const ahead = recordScope(specification, kind, before, { [AWAITED]: awaitedSet([...blank, ...curves]) });
  return kind.rules.flatMap((rule) => {
    const finding = findingOf(rule, scope, specification, kind);
    // What the inspector has simply not reached yet is no finding to show; what the section lacks is.
    const pending = finding?.missing?.length && finding.missing.every((name) => blank.includes(name));
    const note = finding && !pending ? finding : foreseen(rule, ahead, specification, kind);
    return note ? [noteOf(pack, kind, rule, note)] : [];
  });
}

export function shownValue(value, result) {
  return isNumber(result) ? withUnit(showNumber(result, value.places), value.unit) : showReading(null, result, language);
}

/** While a hold is being timed, too short means not over yet. */
function whileHolding({ kind, verdict }, notes, timers) {
  const isHeld = (note) => note.home in timers && fieldNamed(kind, note.home)?.curve && note.unit in SECONDS && leastOf(note);
  if (!notes.some((note) => note.status === "fail" && isHeld(note))) return { notes, standing: verdict };
  const shown = notes.map((note) => (note.status === "fail" && isHeld(note) ? { ...note, status: "awaited" } : note));
  return { notes: shown, standing: verdict === "fail" && !shown.some(({ status }) => status === "fail") ? "incomplete" : verdict };
}

/** `verdict` is what saving now would store, and `standing` what to show meanwhile. */
export function survey(place, data, timers = {}) {
  const given = pruned(data, true);
  const assessment = assess(place.specification, given, place.project.zone);
  const { kind, scope, findings, values } = assessment;
  const { notes, standing } = whileHolding(assessment, notesOf(place, assessment), timers);
  const wanted = new Set(findings.flatMap(({ missing }) => missing ?? []));
  const results = [...layoutOf(kind).homeOfValue].map(([value, home]) => ({ value, home, result: values[value.name] }));

  /** False, true, or null while it hangs on another reading. */
  function applies(field) {
    const result = field.when ? attempt(field.when, scope) : true;
    if (!isMissing(result)) return truthy(result);
    return result.names.some((name) => name !== field.name && fieldNamed(kind, name)) ? null : false;
  }

  return {
    ...assessment,
    notes,
    standing,
    results,
    applies,
    // Whatever holds a reading is shown, so that nothing is judged unseen.
    isAsked: (field, value) => value !== undefined || applies(field) || (applies(field) === false && wanted.has(field.name)),
    toEnter: kind.fields.filter((field) => wanted.has(field.name) && !(field.name in given) && applies(field) !== null),
  };
}

export const hasFigures = (note) => BOUNDS.some((bound) => bound in note.limit);

const SECONDS = { s: 1, min: 60, h: 3600, d: 86_400 };

const leastOf = ({ limit }) => limit.min ?? limit.above;

export const secondsIn = (unit) => SECONDS[unit];

/** The longest time that the rules under a field ask for, in seconds. */
export function timeAskedAt(notes, name) {
  const timed = notes.filter((note) => note.home === name && note.unit in SECONDS && leastOf(note));
  return timed.length ? Math.max(...timed.map((note) => leastOf(note) * SECONDS[note.unit])) : null;
}
