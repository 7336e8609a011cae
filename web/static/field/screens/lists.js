// Lists of drafts and of records.
import { places } from "../data/catalogue.js";
import { state } from "../data/state.js";
import { formatChainage, parseChainage } from "../rules/chainage.js";
import { html, useState } from "../ui/html.js";
import { spoken, t } from "../ui/language.js";
import { Icon, Verdict, localTime } from "../ui/parts.js";

const PAGE = 30;

export function kindLabel({ lot, data }) {
  const kinds = places().get(lot)?.pack.kinds ?? state.packs.flatMap((pack) => pack.kinds);
  return spoken(kinds.find(({ id }) => id === data.kind)?.label ?? data.kind);
}

export function whereOf({ chainage, location }) {
  const metres = parseChainage(chainage ?? "");
  return metres ? formatChainage(metres) : String(chainage ?? location ?? "");
}

export const dotted = (...parts) => parts.filter(Boolean).join(" · ");

export const Item = ({ href, title, detail, children }) => html`
  <li><a class="item" href=${href}>
    <span class="grow"><b>${title}</b><span class="muted">${detail}</span></span>${children}<${Icon} name="next" />
  </a></li>`;

/** Shows a page of `items` at a time. */
export function Paged({ items, first = PAGE, children: draw }) {
  const [most, setMost] = useState(first);
  return html`
    <ul class="list">${items.slice(0, most).map(draw)}</ul>
    ${items.length > most && html`
      <button type="button" class="more" onClick=${() => setMost(most + 3 * PAGE)}>
        ${t("显示更多（还有 {count} 条）", "Show more ({count} left)", { count: items.length - most })}
      </button>`}`;
}

export const DraftItem = ({ draft, by }) => html`
  <${Item} href="#/drafts/${draft.key}" title=${draft.data.no || kindLabel(draft)}
    detail=${dotted(kindLabel(draft), whereOf(draft.data), by, localTime(draft.touched_at))}>
    <span class="tag">${draft.corrects ? t("更正中", "correction") : t("草稿", "draft")}</span>
  <//>`;

export const DraftList = ({ drafts }) => drafts.length > 0 && html`
  <section class="drafts">
    <h2>${t("未保存的草稿", "Unsaved drafts")}</h2>
    <${Paged} items=${[...drafts].sort((first, second) => second.touched_at - first.touched_at)}>
      ${(draft) => html`<${DraftItem} key=${draft.key} draft=${draft} />`}
    <//>
  </section>`;

export function Delivery({ status }) {
  const words = {
    waiting: t("待发送", "waiting"),
    sent: t("已发送", "sent"),
    refused: t("被拒收", "refused"),
    conflict: t("待处理", "to settle"),
  };
  return html`<span class="tag ${status}" data-delivery=${status}>${words[status]}</span>`;
}

export const deliveryOf = ({ entry, conflict }) => (entry?.status === "waiting" || !conflict ? (entry?.status ?? "sent") : "conflict");

/** `reworks` is the section's, by the number that each replaces. */
export const RecordList = ({ records, reworks }) => html`
  <${Paged} items=${records}>
    ${(record) => html`
      <${Item} key=${record.id} href="#/records/${record.id}" title=${String(record.data.no)}
        detail=${dotted(kindLabel(record), whereOf(record.data), String(record.data.at ?? "").slice(5, 16).replace("T", " "))}>
        ${deliveryOf(record) !== "sent" && html`<${Delivery} status=${deliveryOf(record)} />`}
        ${reworks?.has(String(record.data.no).trim()) && html`<span class="tag">${t("已返工", "reworked")}</span>`}
        ${record.voided ? html`<span class="tag">${t("已作废", "void")}</span>` : html`<${Verdict} verdict=${record.verdict} />`}
      <//>`}
  <//>`;
