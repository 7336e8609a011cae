// The curve of a hold.
import { fieldNamed } from "../rules/specification.js";
import { html } from "../ui/html.js";
import { spoken, t } from "../ui/language.js";

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [640, 240, 64, 20, 30, 44];
const [MOST_POINTS, MOST_DOTS] = [600, 60];

/** Keeps each stretch's lowest and highest point, so that no dip is hidden. */
function thinned(points) {
  const size = Math.ceil((2 * points.length) / MOST_POINTS);
  if (size <= 2) return points;
  const kept = [points[0]];
  for (let start = 0; start < points.length; start += size) {
    const byHeight = points.slice(start, start + size).sort((first, second) => first[1] - second[1]);
    kept.push(...[byHeight[0], byHeight.at(-1)].sort((first, second) => first[0] - second[0]));
  }
  return [...kept, points.at(-1)];
}

/** Round ticks that span the figures, and where a figure falls between `from` and `to`. */
function axis(figures, leastSpan, from, to) {
  const [low, high] = [Math.min(...figures), Math.max(...figures)];
  const rough = Math.max(high - low, leastSpan) / 4;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = [1, 2, 5, 10].find((factor) => factor * power >= rough) * power;
  const first = Math.floor(low / step + 1e-9);
  const count = Math.max(2, Math.ceil(high / step - 1e-9) - first);
  const ticks = Array.from({ length: count + 1 }, (_, position) => Number(((first + position) * step).toPrecision(10)));
  return { ticks, at: (figure) => (from + ((figure / step - first) / count) * (to - from)).toFixed(1) };
}

export function Curve({ field, rows }) {
  const [across, up] = field.curve.map((name) => fieldNamed(field, name));
  const complete = (rows ?? []).filter((row) => row[across.name] && row[up.name]);
  const points = thinned(complete.map((row) => [row[across.name].toNumber(), row[up.name].toNumber()]));
  if (points.length < 2) return null;
  const x = axis(points.map(([minute]) => minute), 1, LEFT, WIDTH - RIGHT);
  const y = axis(points.map(([, height]) => height), points[0][1] / 50 || 0.01, HEIGHT - BOTTOM, TOP);
  return html`
    <svg class="curve" viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label=${t("{label}曲线", "Curve of {label}", { label: field.label })}>
      ${y.ticks.map((tick) => html`
        <line x1=${LEFT} x2=${WIDTH - RIGHT} y1=${y.at(tick)} y2=${y.at(tick)} />
        <text x=${LEFT - 8} y=${y.at(tick)} dy="5" text-anchor="end">${tick}</text>`)}
      ${x.ticks.map((tick) => html`<text x=${x.at(tick)} y=${HEIGHT - BOTTOM + 20} text-anchor="middle">${tick}</text>`)}
      <text x="8" y="16">${spoken(up.label)} (${up.unit})</text>
      <text x=${WIDTH - 8} y=${HEIGHT - 5} text-anchor="end">${spoken(across.label)} (${across.unit})</text>
      <polyline points=${points.map(([minute, height]) => `${x.at(minute)},${y.at(height)}`).join(" ")} />
      ${points.length <= MOST_DOTS && points.map(([minute, height]) => html`<circle cx=${x.at(minute)} cy=${y.at(height)} r="4.5" />`)}
    </svg>`;
}
