// Fields that hold several readings: a list of numbers, rows, and the rows of a timed hold.
import { fieldNamed } from "../rules/specification.js";
import { html, useState } from "../ui/html.js";
import { spoken, t } from "../ui/language.js";
import { Confirmed, Icon } from "../ui/parts.js";
import { NumberBox, idOf } from "./controls.js";
import { Curve } from "./curve.js";
import { pruned } from "./paths.js";
import { secondsIn } from "./survey.js";
import { Clock, elapsed, startTimer, useTimer } from "./timers.js";

const ROWS_SHOWN = 12;

const asList = (value) => (Array.isArray(value) ? Array.from(value) : []);

const focusSoon = (path) => requestAnimationFrame(() => document.getElementById(idOf(path))?.focus());

/** There is always one empty box more. */
export function Numbers({ form, field, path, value }) {
  const items = asList(value);
  const boxes = items.length && pruned(items.at(-1)) === undefined ? items : [...items, undefined];
  return html`
    <div class="numbers">
      ${boxes.map((item, position) => html`
        <${NumberBox} key=${position} form=${form} field=${field} path="${path}.${position}" value=${item}
          label="${spoken(field.label)} ${position + 1}" />`)}
    </div>`;
}

function Hold({ form, field, path, rows }) {
  const timer = useTimer(form, path);
  const [across, up] = field.curve.map((name) => fieldNamed(field, name));
  const filled = rows.filter((row) => pruned(row));
  function addReading(minute) {
    form.set(path, [...filled, { [across.name]: minute }]);
    focusSoon(`${path}.${filled.length}.${up.name}`);
  }
  if (timer) {
    const isShort = form.survey.notes.some(({ home, status }) => home === path && status === "awaited");
    return html`
      <${Clock} timer=${timer} />
      <div class="buttons">
        <button type="button" class="primary" onClick=${() => addReading(elapsed(timer.started, across.unit))}>${t("记录此刻读数", "Take a reading now")}</button>
        <${Confirmed} label=${t("结束计时", "End timing")} onConfirm=${() => form.setTimer(path, undefined)}
          question=${isShort
            ? t("读数尚未覆盖规定的稳压时间。计时结束后不能恢复。", "The readings do not yet span the hold required. Timing cannot be resumed.")
            : t("计时结束后不能恢复。", "Timing cannot be resumed.")} />
      </div>`;
  }
  // Timing begins with the first reading; after that the minutes on the clock would not be those of the rows.
  if (filled.length || !secondsIn(across.unit)) return null;
  const begin = () => (startTimer(form, path), addReading("0"));
  return html`<button type="button" class="timer" onClick=${begin}><${Icon} name="timer" />${t("开始稳压计时", "Start the hold")}</button>`;
}

/** `members` draws the fields of one row. */
export function Rows({ form, field, path, value, members }) {
  const [most, setMost] = useState(ROWS_SHOWN);
  const stored = asList(value);
  const rows = stored.length || field.optional || field.curve ? stored : [{}];
  const hidden = Math.max(0, rows.length - most);
  const add = () => (form.set(path, [...rows, {}]), focusSoon(`${path}.${rows.length}.${field.fields[0].name}`));
  const remove = (position) => form.set(path, rows.filter((_, other) => other !== position));
  return html`
    ${field.curve && html`<${Curve} field=${field} rows=${form.survey.readings[field.name]} />`}
    ${hidden > 0 && html`
      <button type="button" onClick=${() => setMost(most + 50)}>${t("显示更早的行（还有 {hidden} 行）", "Show earlier rows ({hidden} more)", { hidden })}</button>`}
    ${rows.slice(hidden).map((row, offset) => {
      const number = hidden + offset + 1;
      return html`
        <div class="row" key=${number} role="group" aria-label="${spoken(field.label)} ${number}">
          <b class="row-number">${number}</b>
          <div class="members">${members(`${path}.${number - 1}`)}</div>
          <${Confirmed} icon="remove" label=${t("删除第 {number} 行", "Remove row {number}", { number })} onConfirm=${() => remove(number - 1)}
            question=${pruned(row) && t("此行的读数将被删除。", "This row's readings will be deleted.")} />
        </div>`;
    })}
    ${field.curve && html`<${Hold} form=${form} field=${field} path=${path} rows=${rows} />`}
    <button type="button" class="add" data-add=${path} onClick=${add}><${Icon} name="add" />${t("添加一行", "Add a row")}</button>`;
}
