// What scanned text means.

const COOLING_MINUTES = [5, 10, 15, 20, 30, 45, 60, 75, 90];

/** One of our own QR labels, as `{project, sort, no}`. */
export function readLabel(scanned) {
  const match = /^PIPEQA:1:([^:]+):(joint|welder|machine|gauge):(.+)$/is.exec(scanned.normalize("NFC").trim());
  return match && { project: match[1].toUpperCase(), sort: match[2].toLowerCase(), no: match[3] };
}

/** Cameras often misread Interleaved 2 of 5, so the length and the check digit must both hold. */
export function isFusionCode(scanned) {
  const weighted = (sum, digit, position) => sum + digit * (position % 2 ? 1 : 3);
  return /^\d{24}$/.test(scanned) && [...scanned].reduce(weighted, 0) % 10 === 0;
}

/**
 * What an ISO 13950 code suggests, under the names of the fields that would take it. The layout is from
 * secondary sources, so whatever is in doubt is left out, and the inspector confirms the rest.
 */
export function readFusionCode(scanned) {
  if (!isFusionCode(scanned)) return null;
  const digits = (from, to = from) => Number(scanned.slice(from - 1, to));
  const [diameter, control, volts, time] = [digits(9, 11), digits(12), digits(13, 14), digits(19, 21)];
  const settings = {};
  if (control >= 1 && control <= 3) {
    settings.voltage_set_v = volts === 99 ? 39.5 : volts;
    settings.time_set_s = time >= 900 ? (time - 900) * 60 : time;
  }
  if (digits(7) === 3) settings.cooling_set_min = COOLING_MINUTES[digits(8)];
  return {
    diameter: diameter >= 15 && diameter <= 799 ? diameter : null,
    settings: Object.fromEntries(Object.entries(settings).flatMap(([name, value]) => (value ? [[name, String(value)]] : []))),
  };
}
