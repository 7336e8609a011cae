// Puts scanned text where it belongs in a form.
import { myDrafts, places } from "../data/catalogue.js";
import { isFusionCode, readLabel } from "../device/barcodes.js";
import { t } from "../ui/language.js";
import { go, scanAddress } from "../ui/routes.js";
import { valueAt } from "./paths.js";

/** The field that quotes a register: one of the record's own, or a member of the first row that has none yet. */
function placeFor({ survey, draft }, sort) {
  const { fields } = survey.kind;
  const own = fields.find(({ register }) => register === sort);
  if (own) return { fields, field: own, path: own.name };
  for (const rows of fields.filter(({ type }) => type === "rows")) {
    const field = rows.fields.find(({ register }) => register === sort);
    let position = 0;
    while (field && valueAt(draft.data, `${rows.name}.${position}.${field.name}`)) position += 1;
    if (field) return { fields: rows.fields, field, path: `${rows.name}.${position}.${field.name}` };
  }
  return null;
}

/** `aimed` is the field whose scan button was pressed, if any. Returns why the scan was of no use, or nothing. */
export function takeScan(form, scanned, aimed) {
  const label = readLabel(scanned);
  if (!label) {
    const wanted = isFusionCode(scanned.trim()) ? "fitting" : "trace";
    const field = aimed?.field ?? form.survey.kind.fields.find(({ scan }) => scan === wanted);
    if (!field) return t("此表单用不到这个条码。", "This form has no use for that code.");
    return void (field.register ? form.pick(aimed.fields, field, aimed.path, scanned) : form.set(aimed?.path ?? field.name, scanned));
  }
  if (label.project !== form.place.project.code) {
    return t("这是项目 {project} 的标签，不属于本项目。", "That label belongs to project {project}, not this one.", label);
  }
  if (label.sort === "joint") {
    // On an untouched new form, the label names the joint about to be recorded.
    const isBegun = ({ lot, data }) => places().get(lot)?.section === form.place.section && String(data.no).trim() === label.no;
    const isKnown = form.numbers.has(label.no) || myDrafts().some(isBegun);
    const names = !form.draft.corrects && !isKnown && !form.draft.touched_at;
    return void (names ? form.set("no", label.no) : go(scanAddress(scanned)));
  }
  const place = aimed?.field.register === label.sort ? aimed : placeFor(form, label.sort);
  if (!place) return t("此表单用不到这个标签。", "This form has no use for that label.");
  return void form.pick(place.fields, place.field, place.path, label.no);
}
