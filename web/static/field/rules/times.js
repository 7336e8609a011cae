// Times as the server stores them: ISO 8601 to the second, always with an offset.

const TIME = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:\.\d+)?)?(?:(Z)|([+-])(\d\d):?(\d\d))?)?$/;
const [MINUTE, DAY] = [60_000, 86_400_000];
const clocks = new Map();

/** Minutes ahead of UTC in a named zone, at an instant. */
function offsetIn(zone, instant) {
  if (!clocks.has(zone)) {
    const shown = { year: "numeric", month: "numeric", day: "numeric", hour: "numeric", minute: "numeric" };
    clocks.set(zone, new Intl.DateTimeFormat("en-US", { timeZone: zone, hourCycle: "h23", ...shown }));
  }
  const parts = Object.fromEntries(clocks.get(zone).formatToParts(instant).map((part) => [part.type, part.value]));
  const wall = Date.UTC(parts.year, parts.month - 1, parts.day, parts.hour, parts.minute);
  return wall / MINUTE - Math.floor(instant / MINUTE);
}

/** Where clocks change, a time that is skipped or comes twice takes the earlier offset, as in Python. */
function offsetOfWallTime(zone, wall) {
  const [before, after] = [offsetIn(zone, wall - DAY), offsetIn(zone, wall + DAY)];
  const fits = (offset) => offsetIn(zone, wall - offset * MINUTE) === offset;
  return before === after || fits(before) || !fits(after) ? before : after;
}

function written(wall, offset) {
  const two = (number) => String(Math.floor(number)).padStart(2, "0");
  const size = Math.abs(offset);
  return `${new Date(wall).toISOString().slice(0, 19)}${offset < 0 ? "-" : "+"}${two(size / 60)}:${two(size % 60)}`;
}

/** Null when it is no time. One that has no offset is in `zone`. */
export function parseTime(given, zone) {
  const match = TIME.exec(given);
  if (!match) return null;
  const [year, month, day, hour, minute, second] = match.slice(1, 7).map((part) => Number(part ?? 0));
  const [utc, sign, hours, minutes] = match.slice(7);
  const wall = Date.UTC(year, month - 1, day, hour, minute, second);
  const real = new Date(wall).getUTCDate() === day && month >= 1 && month <= 12 && minute < 60 && second < 60;
  if (!real || hour > 23 || year < 1969 || year > 2200) return null;
  if (!sign) return written(wall, utc ? 0 : offsetOfWallTime(zone, wall));
  const size = hours * 60 + Number(minutes);
  return size < 24 * 60 ? written(wall, sign === "-" ? -size : size) : null;
}

/** An instant on the clock of `zone`, or on the device's own. */
export function stamp(instant = Date.now(), zone = null) {
  const offset = zone ? offsetIn(zone, instant) : -new Date(instant).getTimezoneOffset();
  return written(instant + offset * MINUTE, offset);
}
