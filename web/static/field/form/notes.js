// Limits, findings and results in a form or on a record's page.
import { BASIS_LABELS, VERDICT_LABELS } from "../rules/wording.js";
import { html } from "../ui/html.js";
import { spoken, t } from "../ui/language.js";
import { Icon } from "../ui/parts.js";
import { shownValue } from "./survey.js";

export function citation({ clause, basis, source }) {
  const extra = basis === "text" ? [] : [source ?? spoken(BASIS_LABELS[basis])];
  return [t("第 {clause} 条", "clause {clause}", { clause }), ...extra].join(" · ");
}

/** `beside` is the name of the field above it, whose label and reading need no repeating. */
export function Note({ note, beside }) {
  const { status, definition, label, shown, required, todo } = note;
  const own = definition?.value[0] === "name" && definition.value[1] === beside;
  const limited = Object.keys(note.limit).length > 0;
  if (own && !limited && status === "pass") return null;
  const judged = status !== "awaited";
  return html`
    <div class="note ${status}" data-rule=${note.rule} data-status=${status}>
      ${judged && html`<${Icon} name=${status} />`}
      <div>
        ${judged && html`<b>${spoken(VERDICT_LABELS[status])}</b> · `}
        ${!own && html`<span>${label}${note.measured !== null && html` <b>${shown}</b>`}${limited && t("，", ", ")}</span>`}
        ${limited && html`<span>${t("要求", own && !judged ? "Required" : "required")} <b>${required}</b></span>`}
        ${" "}<small>${citation(note)}</small>
        ${judged && todo && html`<p>${todo}</p>`}
      </div>
    </div>`;
}

export const Warning = ({ tone = "advisory", children }) =>
  html`<div class="note ${tone}"><${Icon} name=${tone} /><div>${children}</div></div>`;

/** The findings, limits and results that belong under one field. */
export function NotesAt({ survey, name }) {
  const notes = survey.notes.filter(({ home }) => home === name);
  const isNoted = ({ value }) => notes.some(({ definition }) => definition.value[1] === value.name);
  const results = survey.results.filter((each) => each.home === name && each.result !== undefined && !isNoted(each));
  return html`
    ${results.map(({ value, result }) => html`
      <div class="note result ${value.setting && "setting"}" data-result=${value.name}>
        <div>${spoken(value.label)} <b>${shownValue(value, result)}</b></div>
      </div>`)}
    ${notes.map((note) => html`<${Note} key=${note.rule} note=${note} beside=${name} />`)}`;
}
