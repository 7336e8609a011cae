// One saved record: its verdict, what to do next, its findings and readings.
import { isRecording, liveRecordsOf, lotCopy, owedBy, places, records, reworksIn } from "../data/catalogue.js";
import { Picture, photosOf } from "../form/attachments.js";
import { Curve } from "../form/curve.js";
import { Note } from "../form/notes.js";
import { shownPosition } from "../form/position.js";
import { shownValue } from "../form/survey.js";
import { assess } from "../rules/records.js";
import { explain, showReading, withUnit } from "../rules/wording.js";
import { html, useMemo } from "../ui/html.js";
import { language, spoken, t } from "../ui/language.js";
import { Heading, Icon, Notice, ServerLink, Verdict } from "../ui/parts.js";
import { officeAddress } from "../ui/routes.js";
import { Absent } from "./absent.js";
import { Delivery, RecordList, deliveryOf, dotted, kindLabel, whereOf } from "./lists.js";
import { Reasons } from "./outbox.js";

const MOST_ROWS_SHOWN = 24;

function shownReading(field, value) {
  if (field.name === "position") return shownPosition(value);
  if (field.type !== "rows") return withUnit(showReading(field, value, language), field.unit);
  const rows = value.length > MOST_ROWS_SHOWN ? [] : value;
  return html`
    ${field.curve && html`<${Curve} field=${field} rows=${value} />`}
    ${rows.map((row) => html`<p>${showReading(field, row, language)}</p>`)}`;
}

function Readings({ project, data, assessment: { kind, readings, values } }) {
  const given = kind.fields.filter(({ name }) => name in readings && name !== "no");
  return html`
    <section>
      <h2>${t("读数", "Readings")}</h2>
      <dl class="card facts">
        ${given.map((field) => html`
          <div class=${field.fields || field.multiline ? "wide" : ""}>
            <dt>${spoken(field.label)}</dt><dd class="typed">${shownReading(field, readings[field.name])}</dd>
          </div>`)}
        ${kind.values.filter(({ name }) => name in values).map((value) => html`
          <div><dt>${spoken(value.label)}</dt><dd>${shownValue(value, values[value.name])}</dd></div>`)}
      </dl>
      <div class="photos">
        ${photosOf(data).map(({ sha256, caption }, position) => html`
          <figure key=${sha256}>
            <${Picture} project=${project} sha256=${sha256} alt=${t("照片 {number}", "Photo {number}", { number: position + 1 })} />
            <figcaption>${String(caption ?? "")}</figcaption>
          </figure>`)}
        ${typeof data.signature === "string" && html`
          <figure><${Picture} project=${project} sha256=${data.signature} alt=${t("签名", "Signature")} /></figure>`}
      </div>
    </section>`;
}

function Remarks({ record }) {
  const returned = lotCopy(record.lot)?.returned;
  const drawn = owedBy(record.lot)?.drawn.find((each) => each.record === record.id);
  const stuck = record.conflict ?? (record.entry?.status === "refused" && record.entry);
  return html`
    ${record.voided && html`<${Notice} tone="advisory">${t("此记录已作废。", "This record is void.")}<//>`}
    ${stuck && html`<${Notice} tone="advisory"><${Reasons} item=${stuck} /><//>`}
    ${returned?.comments[record.id] && html`
      <${Notice} tone="fail"><b>${t("监理{by}的意见", "Comment from {by}", returned)}</b><p class="typed">${returned.comments[record.id]}</p><//>`}
    ${drawn && !record.entry && html`
      <${Notice} action=${html`<a class="button" href="#/records/${record.id}/edit?drawn">${t("填写结果", "Enter the result")}</a>`}>
        ${t("此焊口已抽中：{check}，第 {round} 轮。", "This joint was drawn: {check}, round {round}.", drawn)}
      <//>`}`;
}

function Actions({ place, record, reworked }) {
  const { id, lot, data, verdict } = record;
  const another = `#/lots/${lot}/new/${data.kind}`;
  const mustRedo = verdict === "fail" && !reworked && !record.voided;
  return html`
    <div class="kinds">
      ${mustRedo && html`<a class="button primary large" data-action="rework" href="${another}?reworks=${id}">${t("录入返工或复测", "Record the rework or retest")}</a>`}
      ${isRecording(place.lot) && html`
        <a class="button large ${mustRedo ? "" : "primary"}" data-action="next" href=${another}><${Icon} name="add" />${t("记录下一条", "Next record")}</a>`}
    </div>
    <div class="buttons">
      ${!record.voided && !record.conflict && html`
        <a class="button" data-action="correct" href="#/records/${id}/edit"><${Icon} name="pen" />${verdict === "incomplete" ? t("补填", "Complete it") : t("更正", "Correct")}</a>`}
      ${!record.voided && !mustRedo && !reworked && html`<a class="button" href="${another}?reworks=${id}">${t("返工或复测", "Rework or retest")}</a>`}
      ${record.revision && html`<${ServerLink} href=${officeAddress(place.project, `records/${id}`)}>${t("在管理页面查看", "See it on the office page")}<//>`}
    </div>`;
}

export function Record({ parts: [id], query }) {
  const record = records().get(id);
  const place = record && places().get(record.lot);
  const assessment = useMemo(() => place && assess(place.specification, record.data, place.project.zone), [place, record?.data]);
  if (!place) return html`<${Absent} />`;
  const { data, verdict } = record;
  const { kind, findings } = assessment;
  const notes = (record.abridged ? [] : findings).map((finding) => explain(place.pack, kind, finding, language));
  const [broken, met] = [notes.filter(({ status }) => status !== "pass"), notes.filter(({ status }) => status === "pass")];
  const rework = reworksIn(place.section).get(String(data.no).trim());
  const originals = data.reworks ? liveRecordsOf(place.section).filter((other) => other.data.no === data.reworks) : [];
  const related = [...originals, ...(rework ? [rework] : [])];
  return html`
    <${Heading} back="#/lots/${record.lot}" title=${String(data.no)} detail=${dotted(kindLabel(record), whereOf(data), place.lot.no, place.section.name, record.author.name)} />
    <section class="outcome ${verdict}" data-record=${id} data-verdict=${verdict}>
      <div class="buttons">
        <span class="grow"><${Verdict} verdict=${verdict} /></span>
        ${query.has("saved") && html`<b role="status">${t("已保存", "Saved")}</b>`}
        <${Delivery} status=${deliveryOf(record)} />
      </div>
      ${record.abridged && html`<p>${t("记录仪的读数和各项判定请在管理页面查看。", "The logger's readings and the findings are on the office page.")}</p>`}
      ${!record.abridged && assessment.verdict !== verdict && html`
        <p>${t("标准或管段参数在判定之后有变动。以下各项按现行版本列出。", "The standard or the section changed after this verdict. The findings below are by the present version.")}</p>`}
      ${broken.map((note) => html`<${Note} note=${note} />`)}
    </section>
    <${Remarks} record=${record} />
    <${Actions} place=${place} record=${record} reworked=${Boolean(rework)} />
    ${related.length > 0 && html`<section><h2>${t("返工关联记录", "Linked by rework")}</h2><${RecordList} records=${related} /></section>`}
    ${kind && html`<${Readings} project=${place.project} data=${data} assessment=${assessment} />`}
    ${met.length > 0 && html`
      <details>
        <summary>${t("合格的 {count} 项", "Checks that are met ({count})", { count: met.length })}</summary>
        <div class="card notes">${met.map((note) => html`<${Note} note=${note} />`)}</div>
      </details>`}`;
}
