// Readings and findings in words. The twin of qa/rules/wording.py.
import { formatChainage } from "./chainage.js";
import { Decimal, isDecimal, isGroup, mapValues, rounded, spelled } from "./decimals.js";
import { BOUNDS, everyField, fieldNamed } from "./specification.js";
import { format, listed, text } from "./text.js";

export const VERDICT_LABELS = {
  pass: text("合格", "Pass"),
  advisory: text("需说明", "Advisory"),
  incomplete: text("待补", "Incomplete"),
  fail: text("不合格", "Fail"),
  refused: text("无法读取", "Refused"),
};
export const BASIS_LABELS = {
  text: text("标准条文", "Standard's text"),
  secondary: text("间接来源", "Secondary source"),
  project: text("项目文件", "Project document"),
  caution: text("软件提示", "Our own caution"),
};
export const BLANK = "—";

const SIGNS = { min: "≥", above: ">", max: "≤", below: "<" };
const [YES, NO] = [text("是", "yes"), text("否", "no")];
const MOST_PLACES = 4;
const TO_ENTER = text("请补充：{names}。", "Enter: {names}.");
const PROJECT_LIMIT = text("项目限值（由管理员按设计文件录入）", "the project's limit (an admin enters it from the design)");
const ALLOWANCE = text(
  "超出允许偏差但未超过其 1.5 倍；检验批内该项须有 80% 的点合格。",
  "Outside its tolerance but within 1.5 times it; 80 % of the lot's points for this item must be inside.",
);

/** Rounded half to even, with more digits where fewer would put it on or across one of `against`. */
export function showNumber(number, places = null, against = []) {
  const exact = new Decimal(number);
  let digits = places ?? MOST_PLACES;
  const misleads = (short) => against.some((limit) => short.comparedTo(limit) !== exact.comparedTo(limit));
  while (digits < 30 && misleads(rounded(exact, digits))) digits += 1;
  return places === null ? spelled(rounded(exact, digits)) : rounded(exact, digits).toFixed(digits);
}

export const withUnit = (shown, unit) => (unit ? `${shown} ${unit}` : shown);

/** A stored or typed reading, without its unit. */
export function showReading(field, value, language) {
  if (value === null || value === undefined) return BLANK;
  if (typeof value === "boolean") return (value ? YES : NO)[language];
  if (Array.isArray(value)) {
    return value.map((item) => showReading(field, item, language)).join(field?.fields ? "; " : " / ");
  }
  if (!field) return String(value);
  if (isGroup(value)) {
    const shown = (part) => withUnit(showReading(part, value[part.name], language), part.unit);
    const parts = (field.fields ?? []).filter((part) => part.name in value);
    return parts.map((part) => `${part.label[language]} ${shown(part)}`).join(", ");
  }
  const chosen = field.choices?.find((choice) => choice.value === value);
  if (chosen) return chosen.label[language];
  if (field.type === "chainage") return formatChainage(value);
  if (field.type === "time") return value.slice(0, 16).replace("T", " ");
  return isDecimal(value) ? spelled(value) : String(value);
}

export const isNumber = (measured) => typeof measured === "string" && /^-?(\d+\.?\d*|\.\d+)$/.test(measured);

/** The finding, with `label`, `unit`, `item`, `level`, `shown`, `required` and `todo` added. */
export function explain(pack, kind, finding, language) {
  const rule = kind.rules.find(({ id }) => id === finding.rule);
  const field = fieldNamed(kind, rule.subject);
  const { measured, limit } = finding;
  const unit = rule.unit ?? "";
  const bounds = Object.fromEntries(BOUNDS.filter((bound) => bound in limit).map((bound) => [bound, limit[bound]]));

  const isFigure = (unit || BOUNDS.some((bound) => bound in rule.limits)) && isNumber(measured);
  const shown = isFigure
    ? withUnit(showNumber(measured, rule.places, Object.values(bounds)), unit)
    : showReading(field, measured, language);
  const figures = mapValues(bounds, (figure) => showNumber(figure, null, isFigure ? [measured] : []));
  const required =
    Object.keys(figures).join() === "min,max"
      ? [withUnit(format(text("{min}～{max}", "{min} to {max}"), figures)[language], unit)]
      : Object.entries(figures).map(([bound, figure]) => withUnit(`${SIGNS[bound]} ${figure}`, unit));
  for (const bound of ["is", "one_of"]) if (bound in limit) required.push(showReading(field, limit[bound], language));
  if (!Object.keys(rule.limits).length) required.push(text("应记录", "recorded")[language]);

  return {
    ...finding,
    label: rule.label[language],
    unit,
    item: rule.item,
    level: rule.level,
    shown,
    required: required.join(", ") || BLANK,
    todo: todo(pack, kind, rule, finding, language),
  };
}

function todo(pack, kind, rule, finding, language) {
  if (finding.status === "pass") return "";
  if (finding.allowance) return ALLOWANCE[language];
  const labels = (finding.missing ?? []).map((name) => labelOf(pack, kind, name)).filter(Boolean);
  return (labels.length ? format(TO_ENTER, { names: listed(labels) }) : rule.todo)[language];
}

/** The label of a reading that a finding names as missing. */
export function labelOf(pack, kind, name) {
  if (name === "project.limit") return PROJECT_LIMIT;
  const bare = name.replace(/^section\./, "");
  const among = (owner) => everyField(owner).find((field) => field.name === bare)?.label;
  const own = bare === name && among(kind);
  if (own) return own;
  const label = among(pack.section);
  return label && format(text("管段的{label}", "{label} of the section"), { label });
}
