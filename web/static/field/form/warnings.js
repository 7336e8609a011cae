// What is worth a word beside a field, though it is no part of the record's verdict.
import { numbersIn } from "../data/catalogue.js";
import { stamp } from "../rules/times.js";
import { t } from "../ui/language.js";
import { stretchOf } from "../ui/parts.js";
import { registerWarning } from "./registers.js";

export function dayOf({ place, survey }) {
  return stamp(Date.parse(survey.readings.at) || Date.now(), place.project.zone).slice(0, 10);
}

export function warningAt(form, field, path, value) {
  const { place, survey, numbers } = form;
  const reading = survey.readings[path];
  if (field.register) return registerWarning(place, survey.kind, field, value, form.day);
  if (reading === undefined) return null;
  if (path === "no" && numbers.has(reading)) {
    return t("本管段已有此编号，请换一个。", "The section already has this number. Use another.");
  }
  if (path === "reworks" && !numbers.has(reading)) {
    return t("本平板上没有此编号的记录，请核对。", "This tablet knows no record of this number. Check it.");
  }
  if (path === "chainage" && (reading.lt(place.lot.from) || reading.gt(place.lot.to))) {
    return t("不在本检验批（{stretch}）内，请核对。", "This is outside the lot ({stretch}). Check it.", { stretch: stretchOf(place.lot) });
  }
  // A clock that was reset lands long before the last sync.
  if (path === "at" && Date.now() < Date.parse(place.project.as_of) - 3_600_000) {
    return t("平板的时钟可能不准，请核对日期。", "The tablet's clock looks wrong. Check this date.");
  }
  return null;
}

export const takenNumbers = (place, draft) => numbersIn(place.section, draft.id);
