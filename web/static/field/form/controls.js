// The control for each type of single reading. Numbers are plain text boxes: a browser's own drops `1,5`.
import { parseTime, stamp } from "../rules/times.js";
import { html } from "../ui/html.js";
import { spoken, t } from "../ui/language.js";

const MOST_BUTTONS = 9;

export const idOf = (path) => `field-${path}`;

function identity({ form, path }) {
  const wrong = form.problems.some(({ field }) => field === path);
  return { id: idOf(path), name: path, "aria-describedby": `notes-${path}`, "aria-invalid": wrong ? "true" : undefined };
}

const PLAIN = { autocomplete: "off", autocorrect: "off", spellcheck: false, enterkeyhint: "next" };

export function TextBox(props) {
  const { form, field, path, value, children, onValue = (typed) => form.set(path, typed) } = props;
  const common = { ...identity(props), value: value ?? "", onInput: (event) => onValue(event.target.value) };
  if (field.multiline) return html`<textarea rows="3" ...${common} />`;
  return html`<div class="entry"><input type="text" class=${field.scan && "code"} ...${PLAIN} ...${common} />${children}</div>`;
}

export function NumberBox(props) {
  const { form, field, path, value, label } = props;
  const typed = String(value ?? "");
  // The decimal keypad of an iPad or a phone has no minus.
  const flip = () => form.set(path, typed.startsWith("-") ? typed.slice(1) : `-${typed}`);
  const keepFocus = (event) => event.preventDefault();
  return html`
    <div class="entry">
      <div class="measure">
        <input type="text" inputmode=${field.type === "integer" ? "numeric" : "decimal"} ...${PLAIN} ...${identity(props)}
          aria-label=${label} value=${typed} onInput=${(event) => form.set(path, event.target.value)} />
        ${field.unit && html`<span class="unit">${field.unit}</span>`}
      </div>
      ${field.range?.[0] < 0 && html`
        <button type="button" class="square" tabindex="-1" onMouseDown=${keepFocus} onClick=${flip}
          aria-label=${t("正负号", "Change the sign")}>±</button>`}
    </div>`;
}

/** Shown on the project's clock, and rewritten only when it is changed, so that it never drifts from edit to edit. */
export function TimeBox(props) {
  const { form, path, value } = props;
  const { zone } = form.place.project;
  const exact = typeof value === "string" && parseTime(value.trim(), zone);
  const shown = exact ? stamp(Date.parse(exact), zone).slice(0, 16) : "";
  const onInput = ({ target }) => form.set(path, parseTime(target.value, zone) ?? target.value);
  return html`
    <div class="entry">
      <input type="datetime-local" ...${identity(props)} value=${exact ? shown : (value ?? "")} onInput=${onInput} />
      <button type="button" onClick=${() => form.set(path, stamp(Date.now(), zone))}>${t("现在", "Now")}</button>
    </div>`;
}

export const isButtons = (field) => field.type === "bool" || field.choices?.length <= MOST_BUTTONS;

/** Nothing is chosen until the inspector chooses; a second tap takes it back. */
export function Options(props) {
  const { form, field, path, value } = props;
  const options = field.choices?.map((choice) => [choice.value, spoken(choice.label)]) ?? [[true, t("是", "Yes")], [false, t("否", "No")]];
  if (!isButtons(field)) {
    return html`
      <select ...${identity(props)} value=${value ?? ""} onChange=${(event) => form.set(path, event.target.value)}>
        <option value="">${t("请选择", "Choose")}</option>
        ${options.map(([option, label]) => html`<option value=${option}>${label}</option>`)}
      </select>`;
  }
  const chosen = form.typed(field, value);
  return html`
    <div class="options" role="group" aria-labelledby="label-${path}" aria-describedby="notes-${path}">
      ${options.map(([option, label]) => html`
        <button type="button" data-value=${String(option)} aria-pressed=${String(option === chosen)}
          onClick=${() => form.set(path, option === chosen ? undefined : option)}>${label}</button>`)}
    </div>`;
}
