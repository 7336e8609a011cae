// The entry form. It is drawn wholly from the pack, and knows no kind of record.
import { isRecording, myDrafts, places } from "../data/catalogue.js";
import { discardDraft } from "../data/drafts.js";
import { onWedgeScan } from "../device/wedge.js";
import { fieldNamed } from "../rules/specification.js";
import { listed } from "../rules/text.js";
import { BLANK, labelOf } from "../rules/wording.js";
import { DraftList } from "../screens/lists.js";
import { html, useEffect, useMemo, useRef, useState } from "../ui/html.js";
import { language, spoken, t } from "../ui/language.js";
import { Confirmed, Heading, Notice } from "../ui/parts.js";
import { goInstead } from "../ui/routes.js";
import { Photos, Signature } from "./attachments.js";
import { useForm } from "./editing.js";
import { Fields } from "./field.js";
import { onFormFocus, onFormKey, revealField } from "./keys.js";
import { endsOf, layoutOf } from "./layout.js";
import { LotChoice } from "./lots.js";
import { NotesAt, Warning } from "./notes.js";
import { SaveBar } from "./saving.js";
import { hasFigures, shownValue } from "./survey.js";

/** What the crew must be told before work starts: the pack's settings, and the limits of its main readings. */
function Settings({ place, survey }) {
  const { kind, notes, results } = survey;
  const isMain = ({ definition: { value, basis } }) =>
    value[0] === "name" && basis !== "caution" && (fieldNamed(kind, value[1]) ?? kind.values.find(({ name }) => name === value[1]))?.column;
  const settings = results.filter(({ value }) => value.setting);
  const limits = notes.filter((note) => hasFigures(note) && isMain(note));
  const lacking = ({ name }) => survey.scope[`?${name}`];
  function awaiting(value) {
    const needed = [...new Set(lacking(value))].flatMap((missing) => labelOf(place.pack, kind, missing) ?? []);
    return needed.length ? html`<small>${t("先填{names}", "needs: {names}", { names: listed(needed) })}</small>` : BLANK;
  }
  const sources = [place, language, ...settings.map(({ value, result }) => result ?? lacking(value)), ...limits.flatMap(({ label, required }) => [label, required])];
  return useMemo(() => settings.length + limits.length > 0 && html`
    <section class="settings" aria-labelledby="settings">
      <h2 id="settings">${t("设定值与限值", "Settings and limits")} <small>${spoken(place.pack.code)}</small></h2>
      <dl>
        ${settings.map(({ value, result }) => html`
          <div class="setting" data-setting=${value.name}><dt>${spoken(value.label)}</dt><dd>${result === undefined ? awaiting(value) : shownValue(value, result)}</dd></div>`)}
        ${limits.map(({ label, required }) => html`<div><dt>${label}</dt><dd>${required}</dd></div>`)}
      </dl>
    </section>`, sources);
}

function Reason({ form, lacking }) {
  const { reason } = form.draft;
  return html`
    <section class="card">
      <div class="field" data-field="reason">
        <label class="label" for="field-reason">${t("更正原因", "Reason for the correction")}</label>
        <input type="text" id="field-reason" name="reason" maxlength="500" autocomplete="off" aria-describedby="notes-reason" value=${reason}
          onInput=${({ target }) => form.revise(() => ({ reason: target.value }))} />
        <div class="notes" id="notes-reason">
          ${lacking && !reason.trim() && html`<${Warning} tone="refused">${t("请写明为什么更正。", "Say why it is being corrected.")}<//>`}
          <p class="hint">${t("原记录会保留。更正只用于记错的内容；重新施工请另填返工记录。", "The earlier version is kept. Correct only what was written down wrongly; work done again is a rework.")}</p>
        </div>
      </div>
    </section>`;
}

const Discarding = ({ onDiscard }) => html`
  <div class="buttons">
    <span class="grow muted">${t("草稿随填随存，可随时离开。", "The draft is kept as you type. You can leave and come back.")}</span>
    <${Confirmed} label=${t("丢弃草稿", "Discard draft")} onConfirm=${onDiscard}
      question=${t("此草稿中的读数和照片将被删除，无法恢复。", "The readings and photos of this draft will be deleted for good.")} />
  </div>`;

function titleOf({ corrects, data, original }, kind) {
  if (corrects) return t("更正 {no}", "Correct {no}", original);
  return data.reworks ? t("{kind}（返工）", "{kind} (rework)", { kind: kind.label }) : spoken(kind.label);
}

export function Form({ place: first, opened }) {
  const form = useForm(first, opened);
  const [lackingReason, setLackingReason] = useState(false);
  const current = useRef();
  current.current = form;
  useEffect(() => onWedgeScan((scanned) => current.current.scanned(scanned)), []);
  const { draft, survey, place } = form;
  const neighbours = draft.corrects ? [...places().values()].filter(({ section, lot }) => section === place.section && (lot === place.lot || lot.work === survey.kind.work)) : [];
  const begun = useRef(opened.data).current;
  const { opening, closing } = useMemo(() => endsOf(survey.kind, begun), [survey.kind]);
  const [unfinished] = useState(() => (draft.touched_at || draft.corrects ? [] : myDrafts().filter(({ lot, data }) => lot === draft.lot && data.kind === draft.data.kind)));
  const others = useMemo(() => unfinished.length > 0 && html`<${DraftList} drafts=${unfinished} />`, [place, language]);
  const photos = useMemo(() => html`<${Photos} form=${form} />`, [place, draft.data.photos, language]);
  const signature = useMemo(() => html`<${Signature} form=${form} />`, [place, draft.data.signature, language]);
  const back = draft.corrects ? `#/records/${draft.id}` : `#/lots/${draft.lot}`;
  const [title, detail] = [titleOf(draft, survey.kind), `${place.lot.no} · ${place.section.name}`];
  const heading = useMemo(() => html`<${Heading} back=${back} title=${title} detail=${detail} />`, [back, title, detail, language]);
  const discard = () => (form.end(), discardDraft(form.latest()).then(() => goInstead(back)));
  const discarding = useMemo(() => html`<${Discarding} onDiscard=${discard} />`, [back, language]);
  return html`
    <form class="form" novalidate onSubmit=${(event) => event.preventDefault()} onKeyDown=${(event) => onFormKey(form, event)} onFocusIn=${onFormFocus}>
      ${heading}
      <${Settings} place=${place} survey=${survey} />
      <div class="sheet">
        ${!isRecording(place.lot) && html`
          <${Notice} tone="advisory">${t("该检验批已提交或已验收。现在保存的记录会保留，并交监理处理。", "This lot is already submitted or accepted. What you save is kept and put before the supervisor.")}<//>`}
        ${others}
        ${draft.needs_reason && html`<${Reason} form=${form} lacking=${lackingReason} />`}
        <section class="card fields">
          <${Fields} form=${form} fields=${opening} />
          ${neighbours.length > 1 && html`<${LotChoice} draft=${draft} among=${neighbours} onLot=${(lot) => form.revise(() => ({ lot }))} />`}
        </section>
        <section class="card fields">
          <${Fields} form=${form} fields=${layoutOf(survey.kind).readings} />
          <div class="notes wide"><${NotesAt} survey=${survey} name="" /></div>
        </section>
        <section class="card fields">
          ${photos}<${Fields} form=${form} fields=${closing} />${signature}
        </section>
        ${draft.touched_at && discarding}
      </div>
      <${SaveBar} form=${form} onLackingReason=${() => (setLackingReason(true), revealField("reason"))} />
    </form>`;
}
