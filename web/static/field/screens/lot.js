// One lot: what can be recorded in it, what the supervisor said, what it owes, and its records.
import { isRecording, lotCopy, myDrafts, owedBy, places, records, recordsIn, reworksIn } from "../data/catalogue.js";
import { citation } from "../form/notes.js";
import { VERDICT_LABELS } from "../rules/wording.js";
import { html, useState } from "../ui/html.js";
import { spoken, t } from "../ui/language.js";
import { Heading, Icon, Notice, SearchBox, ServerLink, localTime, stretchOf } from "../ui/parts.js";
import { officeAddress } from "../ui/routes.js";
import { Absent } from "./absent.js";
import { LotState, workOf } from "./home.js";
import { DraftList, Item, Paged, RecordList, dotted, whereOf } from "./lists.js";

const [MOST_PROMINENT, MOST_OWED_SHOWN] = [6, 5];

function NewRecord({ place: { lot, specification } }) {
  const kinds = [...specification.kinds.values()];
  const own = kinds.filter(({ work }) => work === lot.work);
  const others = kinds.filter(({ work }) => work !== lot.work);
  const button = (look) => (kind) =>
    html`<a class="button ${look}" href="#/lots/${lot.id}/new/${kind.id}"><${Icon} name="add" />${spoken(kind.label)}</a>`;
  return html`
    <div class="kinds">${own.map(button(own.length > MOST_PROMINENT ? "" : "primary large"))}</div>
    ${others.length > 0 && html`
      <details><summary>${t("其他分项的记录", "Records of other work")}</summary><div class="kinds">${others.map(button(""))}</div></details>`}`;
}

function Returned({ returned }) {
  const remarks = Object.entries(returned.comments).filter(([id]) => records().has(id));
  return html`
    <section class="returned">
      <${Notice} tone="fail">
        <b>${t("监理{by}于 {time} 退回", "Returned by {by} on {time}", { by: returned.by, time: localTime(Date.parse(returned.at)) })}</b>
        <p class="typed">${returned.comment}</p>
      <//>
      ${remarks.length > 0 && html`
        <ul class="list">
          ${remarks.map(([id, comment]) => {
            const { data, revision, entry } = records().get(id);
            return html`
              <${Item} href="#/records/${id}" title=${String(data.no)} detail=${comment}>
                ${(entry || revision > returned.seen[id]) && html`<span class="tag sent">${t("已更正", "corrected")}</span>`}
              <//>`;
          })}
        </ul>`}
    </section>`;
}

function Drawn({ drawn }) {
  const known = drawn.filter(({ record }) => records().has(record));
  return known.length > 0 && html`
    <section class="drawn">
      <h2>${t("抽中待检的焊口", "Joints drawn for examination")}</h2>
      <ul class="list">
        ${known.map(({ record, round, check }) => {
          const { data, entry } = records().get(record);
          return html`
            <${Item} href="#/records/${record}/edit?drawn" title=${String(data.no)}
              detail=${dotted(whereOf(data), spoken(check), t("第 {round} 轮", "round {round}", { round }))}>
              ${entry && html`<span class="tag sent">${t("已更正", "corrected")}</span>`}
            <//>`;
        })}
      </ul>
    </section>`;
}

function Owed({ owed, unsent }) {
  const listed = owed.obligations.filter(({ code }) => code !== "drawn_sample");
  const since = unsent ? t("，未计入 {unsent} 条待发记录", ", without {unsent} still waiting", { unsent }) : "";
  return html`
    <section class="owed">
      <h2>${t("待办事项", "Still owed")} <small>${t("截至 {time}", "as of {time}", { time: localTime(owed.at) })}${since}</small></h2>
      ${listed.length > 0 && html`
        <${Paged} items=${listed} first=${MOST_OWED_SHOWN}>
          ${(each) => html`
            <li class="item" data-owed=${each.code}>
              <span class="count ${each.blocking ? "incomplete" : "advisory"}">${each.missing}</span>
              <span class="grow"><b>${spoken(each.label)} <small>${citation(each)}</small></b><span>${spoken(each.todo)}</span></span>
            </li>`}
        <//>`}
      ${!owed.obligations.length && html`<${Notice} tone="pass">${t("没有待办事项。", "Nothing is owed.")}<//>`}
    </section>`;
}

function Records({ place, all }) {
  const [[sought, setSought], [only, setOnly]] = [useState(""), useState(null)];
  const has = (verdict) => (record) => !record.voided && record.verdict === verdict;
  const matches = ({ data }) => `${data.no} ${whereOf(data)} ${data.welder ?? ""}`.toLowerCase().includes(sought.trim().toLowerCase());
  const shown = all.filter((record) => (!only || has(only)(record)) && (!sought || matches(record))).reverse();
  const counts = Object.keys(VERDICT_LABELS).map((verdict) => [verdict, all.filter(has(verdict)).length]);
  return html`
    <section class="records">
      <h2>${t("记录", "Records")}</h2>
      ${all.length > 0 && html`
        <div class="chips">
          <${SearchBox} label=${t("编号、桩号或焊工", "Number, chainage or welder")} value=${sought} onValue=${setSought} />
          ${counts.map(([verdict, count]) => (count > 0 || only === verdict) && html`
            <button type="button" aria-pressed=${String(only === verdict)} onClick=${() => setOnly(only === verdict ? null : verdict)}>
              <${Icon} name=${verdict} />${spoken(VERDICT_LABELS[verdict])} <b>${count}</b>
            </button>`)}
        </div>`}
      ${shown.length
        ? html`<${RecordList} records=${shown} reworks=${reworksIn(place.section)} />`
        : html`<p class="empty">${all.length ? t("没有符合的记录。", "No record matches.") : t("还没有记录。", "No records yet.")}</p>`}
    </section>`;
}

export function Lot({ parts: [id] }) {
  const place = places().get(id);
  if (!place) return html`<${Absent} />`;
  const { lot, project, section, pack } = place;
  const [all, owed, returned] = [recordsIn(id), owedBy(id), lotCopy(id)?.returned];
  const accepted = lot.state === "accepted";
  return html`
    <${Heading} back="#/" title="${workOf(place)} ${stretchOf(lot)}" detail=${dotted(lot.no, section.name, spoken(pack.code))}>
      <${LotState} lot=${lot} />
    <//>
    ${returned && html`<${Returned} returned=${returned} />`}
    ${!isRecording(lot) && html`
      <${Notice} tone="advisory">${t("该检验批已提交或已验收。此后的记录会保留，并交监理处理。", "This lot is submitted or accepted. Further records are kept and put before the supervisor.")}<//>`}
    <${NewRecord} place=${place} />
    <${DraftList} drafts=${myDrafts().filter((draft) => draft.lot === id)} />
    ${owed && !accepted && html`
      <${Drawn} drawn=${owed.drawn} />
      <${Owed} owed=${owed} unsent=${all.filter(({ entry }) => entry?.status === "waiting").length} />`}
    ${(!accepted || all.length > 0) && html`<${Records} place=${place} all=${all} />`}
    <p class="buttons">
      <${ServerLink} href=${officeAddress(project, `lots/${id}`)}>
        ${isRecording(lot) ? t("到管理页面抽样或提交验收", "Draw samples or submit, on the office page") : t("在管理页面查看", "See it on the office page")}
      <//>
    </p>`;
}
