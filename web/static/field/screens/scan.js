// A scan outside a form: a joint's label opens it, another label shows its entry, and any other code is looked up.
import { isRecording, lotCopy, myDrafts, places, records } from "../data/catalogue.js";
import { person, state } from "../data/state.js";
import { readLabel } from "../device/barcodes.js";
import { registerWarning } from "../form/registers.js";
import { stamp } from "../rules/times.js";
import { html, useEffect } from "../ui/html.js";
import { spoken, t } from "../ui/language.js";
import { Heading, Icon, Notice, stretchOf } from "../ui/parts.js";
import { go, goInstead, scanAddress } from "../ui/routes.js";
import { Scanner } from "../ui/scanner.js";
import { Fetching } from "./absent.js";
import { DraftList, Item, Paged, RecordList, dotted } from "./lists.js";

const known = () => [...records().values()].filter(({ lot, voided }) => !voided && places().has(lot));

/** A label names no section, and each section numbers its own joints. */
function Unrecorded({ project, no }) {
  const own = [...places().values()].filter((place) => place.project === project);
  const accepted = own.filter(({ lot }) => lotCopy(lot.id)?.numbers.includes(no));
  const lots = own.filter(({ lot, section }) => lot.work === "jointing" && isRecording(lot) && !accepted.some((place) => place.section === section));
  const starts = lots.flatMap((place) => [...place.specification.kinds.values()].filter(({ work }) => work === place.lot.work).map((kind) => [place, kind]));
  const offer = accepted.length
    ? t("如果是其他管段的同号焊口，可在下列检验批中记录。", "If it is another section's joint of the same number, record it in one of these lots.")
    : t("本平板上还没有此焊口的记录。可在下列检验批中记录。", "This tablet has no record of this joint yet. It can be recorded in one of these lots.");
  return html`
    ${accepted.map(({ lot, section }) => html`
      <${Notice}>${t("此焊口在已验收的检验批 {lot} 中，请到管理页面查看。", "This joint is in the accepted lot {lot}. See it on the office pages.", { lot: dotted(lot.no, section.name) })}<//>`)}
    ${starts.length > 0 && html`<${Notice}>${offer}<//>`}
    ${!starts.length && !accepted.length && html`
      <${Notice} tone="advisory">${t("本平板上没有此焊口的记录，也没有可记录它的检验批。请先在管理页面新建。", "This tablet has no record of this joint, and no open lot to record it in. Add one on the office pages.")}<//>`}
    <${Paged} items=${starts}>
      ${([{ lot, section }, kind]) => html`
        <${Item} href="#/lots/${lot.id}/new/${kind.id}?no=${encodeURIComponent(no)}" title="${spoken(kind.label)} ${stretchOf(lot)}" detail=${dotted(lot.no, section.name)} />`}
    <//>`;
}

/** What a form would say against one whose certificate is in date, such as a calibration that is overdue. */
function warningsAgainst(project, { sort, no }, current, today) {
  const kinds = sort === "welder" ? current.flatMap(({ processes }) => processes.map((id) => ({ id }))) : [null];
  const said = (section) => kinds.flatMap((kind) => registerWarning({ project, section }, kind, { register: sort }, no, today) ?? []);
  return [...new Set(project.sections.flatMap(said))];
}

function Registered({ project, label }) {
  const item = project.registers[label.sort].find(({ no }) => no === label.no);
  if (!item) return html`<${Notice} tone="advisory">${t("台账中没有此编号。请核对，或通知管理员登记。", "This number is not in the register. Check it, or have it registered.")}<//>`;
  const today = stamp(Date.now(), project.zone).slice(0, 10);
  const kinds = state.packs.flatMap((pack) => pack.kinds);
  const processOf = (id) => spoken(kinds.find((kind) => kind.id === id)?.label ?? "");
  const current = item.certificates.filter(({ from, to }) => from <= today && today <= (to ?? today));
  return html`
    <h2>${item.name}</h2>
    ${item.retired && html`<${Notice} tone="advisory">${t("台账中已停用，请核对。", "The register lists this as no longer in use. Check it.")}<//>`}
    ${!item.retired && current.length > 0 && warningsAgainst(project, label, current, today).map((warning) => html`<${Notice} tone="advisory">${warning}<//>`)}
    ${!current.length && html`<${Notice} tone="fail">${t("今天没有有效的证书或校准。", "No certificate or calibration is valid today.")}<//>`}
    ${current.map(({ from, to, processes }) => html`
      <${Notice}>${dotted(t("证书有效期 {from} 至 {to}", "Certificate from {from} to {to}", { from, to: to ?? "—" }), ...processes.map(processOf))}<//>`)}
    <p class="hint">${t("在表单中扫此标签，即可选用。", "Scan this label in a form to pick it.")}</p>`;
}

function Found({ scanned }) {
  const label = readLabel(scanned);
  const project = label && person().projects.find(({ code }) => code === label.project);
  const isMeant = label
    ? ({ lot, data }) => label.sort === "joint" && places().get(lot).project === project && String(data.no).trim() === label.no
    : ({ data }) => Object.values(data).includes(scanned);
  const found = known().filter(isMeant);
  // A joint that was left to cool is still a draft, and must not be begun again.
  const drafts = myDrafts().filter(({ lot }) => places().has(lot)).filter(isMeant);
  const addresses = [...drafts.map(({ key }) => `#/drafts/${key}`), ...found.map(({ id }) => `#/records/${id}`)];
  const only = addresses.length === 1 && addresses[0];
  useEffect(() => void (only && goInstead(only)), [only]);
  if (addresses.length) {
    return html`
      ${!only && html`<${Notice}>${t("有 {count} 条记录与此相符，请选择。", "{count} records match. Choose one.", { count: addresses.length })}<//>`}
      <${DraftList} drafts=${drafts} /><${RecordList} records=${found} />`;
  }
  if (!state.fresh) return html`<${Fetching} />`;
  if (!label) return html`<p class="empty">${t("本平板上没有含此条码的记录。", "No record on this tablet holds this code.")}</p>`;
  if (!project) return html`<${Notice} tone="advisory">${t("这是项目 {project} 的标签，您不在该项目中记录。", "This label belongs to project {project}, in which you do not record.", label)}<//>`;
  return label.sort === "joint" ? html`<${Unrecorded} project=${project} no=${label.no} />` : html`<${Registered} project=${project} label=${label} />`;
}

export function Scan({ parts: [scanned] }) {
  if (!scanned) {
    return html`
      <${Heading} back="#/" title=${t("扫码", "Scan")} detail=${t("焊口、焊工或焊机的标签，或管件条码", "A joint's, welder's or machine's label, or a fitting's barcode")} />
      <section class="card"><${Scanner} onScan=${(text) => go(scanAddress(text))} /></section>`;
  }
  const label = readLabel(scanned);
  const sorts = { joint: t("焊口", "Joint"), welder: t("焊工", "Welder"), machine: t("焊机", "Machine"), gauge: t("压力表", "Gauge") };
  return html`
    <${Heading} back="#/scan" title=${label ? `${sorts[label.sort]} ${label.no}` : t("条码", "Barcode")} detail=${label?.project ?? scanned}>
      <a class="button" href="#/scan"><${Icon} name="scan" />${t("继续扫码", "Scan another")}</a>
    <//>
    <${Found} scanned=${scanned} />`;
}
