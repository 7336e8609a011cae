// My projects, and their lots that are not yet accepted.
import { isRecording, myDrafts, owedBy, places, recordsIn } from "../data/catalogue.js";
import { person } from "../data/state.js";
import { html, useState } from "../ui/html.js";
import { spoken, t } from "../ui/language.js";
import { Heading, SearchBox, ServerLink, localTime, stretchOf } from "../ui/parts.js";
import { DraftList, Item, Paged, dotted } from "./lists.js";

const SEARCH_FROM = 8;
const ORDER = ["returned", "open", "submitted"];

export const workOf = ({ lot, pack }) => spoken(pack.works.find(({ id }) => id === lot.work)?.label ?? lot.work);

export function LotState({ lot }) {
  const words = { returned: t("已退回", "Returned"), submitted: t("待验收", "Submitted"), accepted: t("已验收", "Accepted") };
  return lot.state in words && html`<span class="tag ${lot.state}">${words[lot.state]}</span>`;
}

function LotItem({ place }) {
  const { lot, section } = place;
  const count = recordsIn(lot.id).filter(({ voided }) => !voided).length;
  const owed = isRecording(lot) ? (owedBy(lot.id)?.obligations.length ?? 0) : 0;
  return html`
    <${Item} href="#/lots/${lot.id}" title="${workOf(place)} ${stretchOf(lot)}"
      detail=${dotted(lot.no, section.name, t("{count} 条记录", count === 1 ? "{count} record" : "{count} records", { count }))}>
      ${owed > 0 && html`<span class="tag waiting">${t("待办 {owed}", "{owed} to do", { owed })}</span>`}
      <${LotState} lot=${lot} />
    <//>`;
}

export function Home() {
  const [sought, setSought] = useState("");
  const { projects, synced_at } = person();
  const open = [...places().values()].filter(({ lot }) => lot.state !== "accepted");
  const matches = (place) => `${place.lot.no} ${place.section.name} ${workOf(place)} ${stretchOf(place.lot)}`.toLowerCase().includes(sought.trim().toLowerCase());
  const shown = open.filter(matches).sort((first, second) => ORDER.indexOf(first.lot.state) - ORDER.indexOf(second.lot.state));
  const inWork = projects.filter((project) => shown.some((place) => place.project === project));
  return html`
    <${Heading} title=${t("我的检验批", "My lots")} detail=${t("上次同步 {time}", "Last synced {time}", { time: localTime(synced_at) })} />
    <${DraftList} drafts=${myDrafts()} />
    ${open.length >= SEARCH_FROM && html`<${SearchBox} label=${t("查找检验批", "Find a lot")} value=${sought} onValue=${setSought} />`}
    ${inWork.map((project) => html`
      <section key=${project.code}>
        <h2>${project.name} <small>${project.code}</small></h2>
        <${Paged} items=${shown.filter((place) => place.project === project)}>${(place) => html`<${LotItem} key=${place.lot.id} place=${place} />`}<//>
      </section>`)}
    ${!inWork.length && html`
      <p class="empty">
        ${open.length > 0
          ? t("没有符合的检验批。", "No lot matches.")
          : projects.length
            ? t("没有进行中的检验批。请先在管理页面新建。", "No lot is open. Add one on the office pages first.")
            : t("您还不是任何项目的质检员，请联系管理员。", "You are not an inspector in any project yet. Ask an admin.")}
      </p>`}
    <p class="buttons"><${ServerLink} href="/">${t("打开管理页面", "Open the office pages")}<//></p>`;
}
