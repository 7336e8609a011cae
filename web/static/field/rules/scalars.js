// Single readings as typed. Each reader returns the value or throws `Unreadable`. The twin of forms/scalars.py.
import { parseChainage } from "./chainage.js";
import { Decimal, spelled } from "./decimals.js";
import { format, listed, stripped, text } from "./text.js";
import { parseTime } from "./times.js";

const [LONGEST_TEXT, LONGEST_NOTE, FARTHEST_CHAINAGE] = [200, 4000, 10_000_000];
const NUMBER = /^[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,3})?$/;
// `1,234` may be a thousand and more, or one and a bit; every other comma can only be a decimal one.
const DECIMAL_COMMA = /^[+-]?(0,[0-9]+|[0-9]+,([0-9]{1,2}|[0-9]{4,}))$/;
const UNPRINTABLE = /[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff]/gu;
const TRUTHS = new Map(Object.entries({ true: true, yes: true, 是: true, false: false, no: false, 否: false }));

export class Unreadable {
  constructor(zh, en, parts = {}) {
    this.message = format(text(zh, en), parts);
  }
}

const isWritten = (value) => typeof value === "string" || typeof value === "number";

export function quoted(value) {
  if (value === null || value === undefined) return "None";
  if (typeof value === "boolean") return value ? "True" : "False";
  const letters = [...(typeof value === "object" ? "…" : String(value).replace(UNPRINTABLE, "?"))];
  return letters.slice(0, 40).join("") + (letters.length > 40 ? "…" : "");
}

export function parseDecimal(value) {
  if (!isWritten(value)) return null;
  let digits = stripped(String(value)).normalize("NFKC").replaceAll("−", "-").replaceAll("。", ".");
  if (DECIMAL_COMMA.test(digits)) digits = digits.replace(",", ".");
  return digits.length <= 60 && NUMBER.test(digits) ? new Decimal(digits) : null;
}

export function readNumber(value, field) {
  const number = parseDecimal(value);
  if (!number) {
    throw new Unreadable(
      "“{value}”不是数字，请只填数值，如 12.5。",
      "“{value}” is not a number. Enter a figure such as 12.5.",
      { value: quoted(value) },
    );
  }
  const [low, high] = field.range.map((end) => new Decimal(end));
  if (number.lt(low) || number.gt(high)) {
    throw new Unreadable(
      "{value} 超出可能的范围（{low}～{high}{unit}），请核对读数和单位。",
      "{value} cannot be true: it is outside {low} to {high}{unit}. Check the reading and its unit.",
      { value: quoted(value), low: spelled(low), high: spelled(high), unit: field.unit ? ` ${field.unit}` : "" },
    );
  }
  if (field.positive && number.lt("1e-9")) {
    throw new Unreadable("此项不能为零，请核对读数。", "This cannot be zero. Check the reading.");
  }
  if (field.type === "integer" && !number.isInteger()) throw new Unreadable("请填整数。", "Enter a whole number.");
  return number;
}

export function readText(value, field) {
  if (!isWritten(value) || String(value).search(UNPRINTABLE) >= 0) {
    throw new Unreadable("请填普通文字。", "Enter plain text.");
  }
  const words = stripped(String(value));
  const most = field.multiline || field.scan ? LONGEST_NOTE : LONGEST_TEXT;
  if ([...words].length > most) {
    throw new Unreadable("最多 {most} 个字，请缩短。", "At most {most} characters fit here. Shorten it.", { most });
  }
  return words;
}

export function readBool(value) {
  const truth = typeof value === "string" ? TRUTHS.get(stripped(value).toLowerCase()) : value;
  if (typeof truth === "boolean") return truth;
  throw new Unreadable("无法理解“{value}”，请填“是”或“否”。", "“{value}” is not understood. Enter true or false.", {
    value: quoted(value),
  });
}

export function readChoice(value, field) {
  const choices = field.choices.map((choice) => choice.value);
  const word = isWritten(value) && stripped(String(value));
  if (choices.includes(word)) return word;
  throw new Unreadable("“{value}”不是可选项，请选用：{choices}。", "“{value}” is not a choice here. Use one of: {choices}.", {
    value: quoted(value),
    choices: listed(choices),
  });
}

export function readTime(value, zone) {
  const time = typeof value === "string" && parseTime(stripped(value), zone);
  if (time) return time;
  throw new Unreadable("“{value}”不是日期，请写成 2026-05-12 09:30。", "“{value}” is not a date. Write it as 2026-05-12 09:30.", {
    value: quoted(value),
  });
}

export function readChainage(value) {
  const metres = isWritten(value) && parseChainage(value);
  if (metres && metres.lt(FARTHEST_CHAINAGE)) return metres;
  throw new Unreadable("“{value}”不是桩号，请写成 K1+234.5 或米数。", "“{value}” is not a chainage. Write K1+234.5, or metres.", {
    value: quoted(value),
  });
}
