// Text boxes with help: a register to pick from, a barcode to scan, the likely next chainage.
import { readFusionCode } from "../device/barcodes.js";
import { fieldNamed } from "../rules/specification.js";
import { isNumber, showNumber, withUnit } from "../rules/wording.js";
import { html, useMemo } from "../ui/html.js";
import { spoken, t } from "../ui/language.js";
import { Icon } from "../ui/parts.js";
import { ScanButton } from "../ui/scanner.js";
import { TextBox } from "./controls.js";
import { Warning } from "./notes.js";
import { registerOf, registerWarning, registered } from "./registers.js";
import { likelyChainage } from "./starting.js";

const MOST_OFFERED = 6;

export function RegisterBox(props) {
  const { form, field, fields, path, value } = props;
  const { project } = form.place;
  const pick = (no) => form.pick(fields, field, path, no);
  const current = registered(project, field, value);
  const sought = current ? "" : String(value ?? "").trim().toLowerCase();
  const isUnfit = ({ no }) => Boolean(registerWarning(form.place, form.survey.kind, field, no, form.day));
  const matches = registerOf(project, field).filter((item) => !item.retired && `${item.no} ${item.name}`.toLowerCase().includes(sought));
  const offered = matches.sort((first, second) => isUnfit(first) - isUnfit(second)).slice(0, MOST_OFFERED);
  if (current && !offered.includes(current)) offered.splice(MOST_OFFERED - 1, 1, current);
  return html`
    <${TextBox} ...${props} onValue=${pick}>
      <${ScanButton} what=${spoken(field.label)} onScan=${(scanned) => form.scanned(scanned, { fields, field, path })} />
    <//>
    ${offered.length > 0 && html`
      <div class="chips">
        ${offered.map((item) => html`
          <button type="button" aria-pressed=${String(item === current)} onClick=${() => pick(item.no)}>
            ${isUnfit(item) && html`<${Icon} name="advisory" />`}<b>${item.no}</b> ${item.name}
          </button>`)}
      </div>`}`;
}

function Suggestion({ form, scanned }) {
  const code = readFusionCode(scanned);
  if (!code) {
    return /^\d{24}$/.test(scanned) && html`
      <${Warning}>${t("条码校验位不符，已按原样保留。请重扫，或按标签填写。", "The code's check digit is wrong; it is kept as scanned. Scan again, or read the label.")}<//>`;
  }
  const { kind, scope } = form.survey;
  const offered = Object.entries(code.settings).flatMap(([name, value]) => (fieldNamed(kind, name) ? [[fieldNamed(kind, name), value]] : []));
  const pending = offered.some(([field, value]) => form.draft.data[field.name] !== value);
  const dn = scope.section.dn;
  return html`
    ${code.diameter && dn && !dn.eq(code.diameter) && html`
      <${Warning}>${t("条码的管径为 {found} mm，本管段为 {dn} mm，请核对管件。", "The code is for {found} mm and the section is {dn} mm. Check the fitting.", { found: code.diameter, dn })}<//>`}
    ${pending && html`
      <div class="suggestion">
        <p>${t("条码给出以下设定值，请与管件标签核对：", "The code suggests these settings. Check them against the label:")}</p>
        <ul>${offered.map(([field, value]) => html`<li>${spoken(field.label)} <b>${withUnit(value, field.unit)}</b></li>`)}</ul>
        <button type="button" onClick=${() => offered.forEach(([field, value]) => form.set(field.name, value))}>
          ${t("与标签一致，填入", "They match: fill them in")}
        </button>
      </div>`}`;
}

export function ScanBox(props) {
  const { form, field, path, value } = props;
  return html`
    <${TextBox} ...${props}>
      <${ScanButton} what=${spoken(field.label)} fusionCode=${field.scan === "fitting"} onScan=${(scanned) => form.scanned(scanned, { field, path })} />
    <//>
    ${field.scan === "fitting" && value && html`<${Suggestion} form=${form} scanned=${String(value).trim()} />`}`;
}

/** Offered and never filled in: it may be another batch's. */
export function Received({ form, field, path, value }) {
  const { received } = form.place.section;
  const figure = field.type === "number" && form.survey.kind.work !== "materials" && !value && received?.values[path];
  if (!isNumber(figure)) return null;
  const shown = showNumber(figure);
  return html`
    <button type="button" class="add" onClick=${() => form.set(path, shown)}>
      ${t("采用进场验收 {no} 的 {figure}", "Use {figure} from receipt {no}", { no: received.no, figure: withUnit(shown, field.unit) })}
    </button>`;
}

export function ChainageBox(props) {
  const { form, path, value } = props;
  const { place, draft } = form;
  const likely = useMemo(() => path === "chainage" && !draft.corrects && !draft.data.reworks && likelyChainage(place, draft), []);
  return html`
    <${TextBox} ...${props}>
      ${likely && likely !== value && html`<button type="button" onClick=${() => form.set(path, likely)}>→ ${likely}</button>`}
    <//>`;
}
