// A record as given, read against its pack. The twin of forms/schemas.py and forms/records.py.
import { isGroup } from "./decimals.js";
import { impossibilities, judge, recordScope } from "./judge.js";
import * as scalars from "./scalars.js";
import { format, listed, stripped, text } from "./text.js";

const [MOST_ROWS, MOST_FAULTY_ROWS] = [200_000, 20];
const REQUIRED = text("此项必填。", "This must be filled in.");
const NOT_A_LIST = text("此项应为列表。", "This must be a list.");
const NOT_A_GROUP = text("此项应为一组带名称的读数。", "This must be an object of named readings.");
const TOO_LONG = format(text("最多 {most} 行，请分成几条记录。", "At most {most} rows fit. Split the record."), {
  most: MOST_ROWS,
});
const NO_SUCH_KIND = text(
  "此管段的标准没有“{name}”类记录，请选用：{known}。",
  "This section's standard has no record kind “{name}”. Use one of: {known}.",
);

export const isBlank = (value) => value === null || value === undefined || (typeof value === "string" && !stripped(value));

// An unchanged reading stays the same object, by which the rules know that they need not be applied again.
const lastRead = new WeakMap();

/** Reads all that can be read, so that a slip in one field does not silence the findings on the others. */
class Reader {
  problems = [];

  constructor(zone) {
    this.zone = zone;
  }

  fault(field, message) {
    this.problems.push({ field, message });
  }

  group(fields, given, path) {
    if (!isGroup(given)) return this.fault(path, NOT_A_GROUP);
    const readings = {};
    for (const field of fields) {
      const place = path ? `${path}.${field.name}` : field.name;
      const blank = !Object.hasOwn(given, field.name) || isBlank(given[field.name]);
      const value = blank ? undefined : this.reading(field, given[field.name], place);
      if (value !== undefined) readings[field.name] = value;
      if (blank && field.required) this.fault(place, REQUIRED);
    }
    return readings;
  }

  list(read, given, path) {
    if (!Array.isArray(given)) return this.fault(path, NOT_A_LIST);
    if (given.length > MOST_ROWS) return this.fault(path, TOO_LONG);
    const items = [];
    let faulty = 0;
    for (const [position, item] of given.entries()) {
      const before = this.problems.length;
      const value = isBlank(item) ? undefined : read(item, `${path}.${position}`);
      if (value !== undefined) items.push(value);
      if (this.problems.length > before && ++faulty === MOST_FAULTY_ROWS) break;
    }
    return items;
  }

  reading(field, given, path) {
    if (field.type === "group") return this.group(field.fields, given, path);
    if (field.type === "rows") return this.list((row, place) => this.group(field.fields, row, place), given, path);
    if (field.type === "numbers") return this.list((item, place) => this.scalar(field, item, place), given, path);
    return this.scalar(field, given, path);
  }

  scalar(field, given, path) {
    const last = lastRead.get(field);
    if (last && last.given === given && last.zone === this.zone) return last.value;
    const { readBool, readChainage, readChoice, readNumber, readText, readTime, Unreadable } = scalars;
    const read = { text: readText, choice: readChoice, bool: readBool, chainage: readChainage }[field.type];
    try {
      const value = field.type === "time" ? readTime(given, this.zone) : (read ?? readNumber)(given, field);
      lastRead.set(field, { given, zone: this.zone, value });
      return value;
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      return this.fault(path, error.message);
    }
  }
}

/** What the server will make of a record. With any `problems` the verdict is `refused`. */
export function assess(specification, given, zone) {
  const kind = specification.kinds.get(given.kind);
  if (!kind) {
    const parts = { name: scalars.quoted(given.kind), known: listed([...specification.kinds.keys()]) };
    return { verdict: "refused", findings: [], problems: [{ field: "kind", message: format(NO_SUCH_KIND, parts) }] };
  }
  const reader = new Reader(zone);
  const readings = reader.group(kind.fields, given, "");
  const scope = recordScope(specification, kind, readings);
  const problems = reader.problems.length ? reader.problems : impossibilities(kind, scope);
  const judgement = judge(specification, kind, scope);
  return { ...judgement, ...(problems.length && { verdict: "refused" }), kind, readings, scope, problems };
}
