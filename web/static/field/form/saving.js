// The bar that stays in view: the verdict so far, and Save.
import { endDraft } from "../data/drafts.js";
import { enqueue } from "../data/outbox.js";
import { sync } from "../data/sync.js";
import { listed } from "../rules/text.js";
import { explain } from "../rules/wording.js";
import { html, useRef, useState } from "../ui/html.js";
import { language, spoken, t } from "../ui/language.js";
import { Dialog, Notice, Verdict } from "../ui/parts.js";
import { goInstead } from "../ui/routes.js";
import { revealField } from "./keys.js";
import { pruned } from "./paths.js";
import { survey as surveyOf } from "./survey.js";

/** Only the pack's fields lose their blanks. Whatever else a record holds goes back as it came. */
function dataToSend({ fields }, data) {
  const ours = new Set(["photos", "signature", ...fields.map(({ name }) => name)]);
  const entries = Object.entries(data).map(([name, value]) => [name, ours.has(name) ? pruned(value) : value]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** What the bar says beside the verdict, and the field that a tap on it leads to. */
function headline({ standing: verdict, problems, notes, toEnter }) {
  if (problems.length) return [spoken(problems[0].message), problems[0].field];
  const broken = notes.filter(({ status }) => status === verdict && status !== "pass");
  if (verdict === "incomplete" && toEnter.length) {
    return [t("还差 {count} 项：{names}", "{count} to go: {names}", { count: toEnter.length, names: listed(toEnter.map(({ label }) => label)) }), toEnter[0].name];
  }
  if (verdict === "incomplete") return [broken[0]?.todo ?? t("稳压时间未到", "The hold is not over"), broken[0]?.home];
  if (verdict === "pass") return [t("各项均符合要求", "Every check is met")];
  return [spoken(listed(broken.map(({ label }) => label))), broken[0]?.home];
}

const isTiming = ({ timers }) => Object.keys(timers).length > 0;

function Unfinished({ form, onSave, onClose }) {
  const { kind, findings, verdict } = form.survey;
  const gaps = findings.filter(({ status }) => status === "incomplete");
  const todos = new Set(gaps.map((finding) => explain(form.place.pack, kind, finding, language).todo));
  return html`
    <${Dialog} title=${t("记录尚未填完", "The record is not complete")} onClose=${onClose}>
      ${isTiming(form.draft) && html`
        <${Notice} tone="advisory">${t("计时仍在进行。保存将结束计时，所计时间不会填入。", "A timer is still running. Saving ends it, and its time is not filled in.")}<//>`}
      ${todos.size > 0 && html`<ul>${[...todos].map((todo) => html`<li>${todo}</li>`)}</ul>`}
      <p>${t("现在保存，判定为：", "Saved now, its verdict is: ")}<${Verdict} verdict=${verdict} /></p>
      <p>${t("不保存也不会丢：草稿一直在本平板上。", "Unsaved, it stays on this tablet as a draft.")}</p>
      <div class="buttons">
        <button type="button" class="primary" onClick=${onClose}>${t("继续填写", "Keep filling in")}</button>
        <button type="button" data-action="save-incomplete" onClick=${onSave}>${t("仍要保存", "Save as it is")}</button>
      </div>
    <//>`;
}

export function SaveBar({ form, onLackingReason }) {
  const [asking, setAsking] = useState(false);
  const saving = useRef(false);
  const { place, survey } = form;
  const [words, path] = headline(survey);

  async function save(confirmed) {
    const draft = form.latest();
    const { verdict, problems, kind } = surveyOf(place, draft.data);
    if (problems.length) return revealField(problems[0].field);
    if (draft.needs_reason && !draft.reason.trim()) return onLackingReason();
    const asks = !confirmed && (verdict === "incomplete" || isTiming(draft));
    setAsking(asks);
    if (asks || saving.current) return;
    saving.current = true;
    form.end();
    const address = location.hash;
    const parts = { project: place.project.code, reason: draft.reason.trim(), pack_version: place.pack.version, verdict };
    if (await endDraft(draft, () => enqueue(draft, { ...parts, data: dataToSend(kind, draft.data) }))) {
      if (location.hash === address) goInstead(`#/records/${draft.id}?saved`);
      sync();
    } else {
      form.end(false);
      saving.current = false;
    }
  }

  return html`
    <div class="bar ${survey.standing}" data-verdict=${survey.standing}>
      <button type="button" class="summary" onClick=${() => path && revealField(path)}>
        <span role="status"><${Verdict} verdict=${survey.standing} /></span><span class="words">${form.scanFault ?? words}</span>
      </button>
      <button type="button" class="save" data-action="save" disabled=${form.busy} onClick=${() => save(false)}>
        ${form.busy ? t("处理照片…", "Working…") : t("保存", "Save")}<small>${form.draft.author.name}</small>
      </button>
    </div>
    ${asking && html`<${Unfinished} form=${form} onSave=${() => save(true)} onClose=${() => setAsking(false)} />`}`;
}
