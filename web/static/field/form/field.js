// One field of a pack: its label, the control that its type and hints call for, and what is said under it.
import { showReading } from "../rules/wording.js";
import { html, useRef } from "../ui/html.js";
import { language, spoken, t } from "../ui/language.js";
import { NumberBox, Options, TextBox, TimeBox, idOf, isButtons } from "./controls.js";
import { Numbers, Rows } from "./lists.js";
import { NotesAt, Warning } from "./notes.js";
import { pruned, valueAt } from "./paths.js";
import { ChainageBox, Received, RegisterBox, ScanBox } from "./pickers.js";
import { Position } from "./position.js";
import { secondsIn } from "./survey.js";
import { Timer } from "./timers.js";
import { warningAt } from "./warnings.js";

const Group = ({ path, members }) => html`<div class="members">${members(path)}</div>`;

const BY_TYPE = {
  number: NumberBox,
  integer: NumberBox,
  text: TextBox,
  bool: Options,
  choice: Options,
  time: TimeBox,
  chainage: ChainageBox,
  numbers: Numbers,
  rows: Rows,
  group: Group,
};

function controlFor(field, path) {
  if (path === "position") return Position;
  return field.register ? RegisterBox : field.scan ? ScanBox : BY_TYPE[field.type];
}

function tagOf({ draft }, field, path, value) {
  if (draft.carried.includes(path)) return html`<span class="tag carried">${t("沿用", "carried over")}</span>`;
  if (value !== undefined && value !== "") return null;
  if (field.default === undefined) return field.optional && html`<span class="tag">${t("选填", "optional")}</span>`;
  const usual = showReading(field, field.default, language);
  return html`<span class="tag">${t("默认：{usual}", "if blank: {usual}", { usual })}</span>`;
}

function Field({ form, field, fields, path, value, warning }) {
  const isSeveral = Boolean(field.fields) || field.type === "numbers";
  const isOwnProblem = (at) => at === path || (field.type === "numbers" && at.startsWith(`${path}.`));
  const problems = form.problems.filter((problem) => isOwnProblem(problem.field));
  const members = (prefix) => html`<${Fields} form=${form} fields=${field.fields} prefix="${prefix}." />`;
  const isWide = isSeveral || field.multiline || field.choices?.length > 3;
  const Label = isSeveral || isButtons(field) ? "div" : "label";
  return html`
    <div class="field ${isWide ? "wide" : ""}" data-field=${path} ...${isSeveral && { role: "group", "aria-labelledby": `label-${path}` }}>
      <${Label} class="label" id="label-${path}" for=${Label === "label" ? idOf(path) : undefined}>
        ${spoken(field.label)} ${tagOf(form, field, path, value)}
      <//>
      ${isSeveral && field.hint && html`<p class="hint">${spoken(field.hint)}</p>`}
      <${controlFor(field, path)} form=${form} field=${field} fields=${fields} path=${path} value=${value} members=${members} />
      <div class="notes" id="notes-${path}">
        ${problems.map(({ message }) => html`<${Warning} tone="refused">${spoken(message)}<//>`)}
        ${warning && html`<${Warning}>${warning}<//>`}
        ${!problems.length && html`<${NotesAt} survey=${form.survey} name=${path} />`}
        ${!isSeveral && field.hint && html`<p class="hint">${spoken(field.hint)}</p>`}
      </div>
      <${Received} form=${form} field=${field} path=${path} value=${value} />
      ${field.timer && secondsIn(field.unit) && html`<${Timer} form=${form} field=${field} path=${path} />`}
    </div>`;
}

/** All that a field's drawing depends on. Lists and a fitting's code look further, and are always drawn. */
function sourcesOf(form, field, path, value, warning) {
  if (field.fields || field.type === "numbers" || field.scan === "fitting") return [form];
  const { place, day, survey, draft, problems } = form;
  const sources = [place, day, language, value, warning, draft.timers[path], draft.carried.includes(path)];
  for (const note of survey.notes) if (note.home === path) sources.push(note);
  for (const { home, result } of survey.results) if (home === path) sources.push(result);
  for (const problem of problems) if (problem.field === path) sources.push(spoken(problem.message));
  return sources;
}

const areSame = (first, second) => first.length === second.length && first.every((each, position) => each === second[position]);

/** Preact passes over an element that it is given again, so a keystroke draws only the fields that it changes. */
export function Fields({ form, fields, prefix = "" }) {
  const drawn = useRef(new Map()).current;
  const siblings = prefix ? fields : form.survey.kind.fields;
  return fields.map((field) => {
    const path = prefix + field.name;
    const value = prefix ? valueAt(form.draft.data, path) : form.draft.data[path];
    if (field.when && !(path in form.draft.timers) && !form.survey.isAsked(field, pruned(value))) {
      drawn.delete(path);
      return null;
    }
    const warning = warningAt(form, field, path, value);
    const sources = sourcesOf(form, field, path, value, warning);
    if (!areSame(sources, drawn.get(path)?.sources ?? [])) {
      const element = html`<${Field} key=${path} form=${form} field=${field} fields=${siblings} path=${path} value=${value} warning=${warning} />`;
      drawn.set(path, { sources, element });
    }
    return drawn.get(path).element;
  });
}
