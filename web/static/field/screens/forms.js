// The three ways into the form: a new record or rework, a draft, and a correction.
import { myDrafts, owedBy, places, records } from "../data/catalogue.js";
import { discardDraft, keepDraft, keptDraft } from "../data/drafts.js";
import { request } from "../data/server.js";
import { change, state } from "../data/state.js";
import { Form } from "../form/form.js";
import { revealField } from "../form/keys.js";
import { LotChoice } from "../form/lots.js";
import { correctionDraft, newDraft, reworkDraft, sampleDraft } from "../form/starting.js";
import { html, useEffect, useRef, useState } from "../ui/html.js";
import { t } from "../ui/language.js";
import { Confirmed, Heading, Notice, Typed } from "../ui/parts.js";
import { goInstead } from "../ui/routes.js";
import { Absent, Fetching } from "./absent.js";

const placeFor = ({ lot, data }) => places().get(lot)?.specification.kinds.has(data.kind) && places().get(lot);

/** Its lot was removed, or is no longer this person's. What was typed stays until it is given another. */
function Homeless({ draft, onLot }) {
  return html`
    <${Heading} back="#/" title=${String(draft.data.no ?? "")} />
    <${Notice} tone="advisory">${t("此记录所在的检验批已不可用。请另选一个，已填内容不会丢失。", "This record's lot is no longer available. Choose another; nothing typed is lost.")}<//>
    <section class="card"><${LotChoice} draft=${draft} among=${[...places().values()]} onLot=${onLot} /><${Typed} data=${draft.data} /></section>
    ${draft.touched_at && html`
      <${Confirmed} label=${t("丢弃草稿", "Discard draft")} onConfirm=${() => discardDraft(draft).then(() => goInstead("#/"))}
        question=${t("此草稿中的读数和照片将被删除，无法恢复。", "The readings and photos of this draft will be deleted for good.")} />`}`;
}

/** `open` is asked until it gives a draft, and never again: a sync must not restart a form. */
function Opened({ open }) {
  const opened = useRef();
  opened.current ||= open();
  if (!opened.current) return html`<${Absent} />`;
  const draft = keptDraft(opened.current.key) ?? opened.current;
  if (placeFor(draft)) return html`<${Form} place=${placeFor(draft)} opened=${draft} />`;
  const onLot = (lot) => (keepDraft({ ...draft, lot, touched_at: Date.now() }), change({}));
  return html`<${Homeless} draft=${draft} onLot=${onLot} />`;
}

/** A link from the office may be newer than the tablet's copy, so the first sync is awaited if it can succeed. */
const isCatchingUp = () => !state.fresh && navigator.onLine;

export function Create({ parts: [lotId, kindId], query }) {
  function open() {
    const place = places().get(lotId);
    const kind = place?.specification.kinds.get(kindId);
    if (!kind || !query.has("reworks")) return kind && newDraft(place, kind, query.get("no"));
    const original = records().get(query.get("reworks"));
    return original && reworkDraft(place, kind, original);
  }
  return html`<${Opened} open=${open} />`;
}

export function Draft({ parts: [key] }) {
  const others = state.drafts.find((draft) => draft.key === key && !myDrafts().includes(draft));
  if (!others) return html`<${Opened} open=${() => myDrafts().find((draft) => draft.key === key)} />`;
  return html`
    <${Heading} back="#/" title=${t("他人的草稿", "Somebody else's draft")} />
    <p class="empty">${t("此草稿属于{name}，只有本人可以继续填写。", "This draft belongs to {name}, who alone can go on with it.", others.author)}</p>`;
}

/** A correction sends the whole record, so it must never start from an abridged copy. False if it cannot be had. */
function useWhole(record) {
  const [fetched, setFetched] = useState(null);
  useEffect(() => {
    if (record?.abridged) request(`/records/${record.id}`).then(setFetched, () => setFetched(false));
  }, [record?.abridged]);
  return record?.abridged ? fetched && { ...record, data: fetched.data, revision: fetched.revision } : record;
}

export function Edit({ parts: [id], query }) {
  const begun = myDrafts().find((draft) => draft.id === id);
  const record = useWhole(begun ? undefined : records().get(id));
  const [hurried, setHurried] = useState(false);
  const waiting = !begun && ((isCatchingUp() && !hurried) || record === null);
  useEffect(() => void (query.has("drawn") && revealField("sample_round")), [waiting]);
  function open() {
    if (begun || !record) return begun;
    const drawn = query.has("drawn") && owedBy(record.lot)?.drawn.find((each) => each.record === id);
    return drawn ? sampleDraft(record, drawn) : correctionDraft(record);
  }
  if (!waiting) return html`<${Opened} open=${open} />`;
  // A weak signal can hold the first sync for minutes. An outdated copy costs no more than a conflict.
  return html`
    <${Fetching} />
    ${record && html`<button type="button" class="more" onClick=${() => setHurried(true)}>${t("不等同步，用本平板上的记录", "Go on without waiting")}</button>`}`;
}
