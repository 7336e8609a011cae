// Welders, machines and gauges as a form picks them. The lot's obligations on the server have the last word.
import { isBlank } from "../rules/records.js";
import { t } from "../ui/language.js";
import { sibling, withValue } from "./paths.js";

export const registerOf = (project, field) => project.registers[field.register] ?? [];

export const registered = (project, field, no) => registerOf(project, field).find((item) => item.no === String(no).trim());

/** Sets the number, and the readings beside it that the register knows, such as a machine's piston area. */
export function withPick(project, fields, field, data, path, no, previous) {
  const [item, before] = [registered(project, field, no), registered(project, field, previous)];
  let changed = withValue(data, path, no);
  for (const other of fields) {
    const [register, fact] = other.from_register?.split(".") ?? [];
    // Another machine's figure must not linger.
    if (register === field.register && (item?.facts[fact] !== undefined || before?.facts[fact] !== undefined)) {
      changed = withValue(changed, sibling(path, other.name), item?.facts[fact]);
    }
  }
  return changed;
}

function monthsAfter(day, months) {
  const [year, month, date] = day.split("-").map(Number);
  const last = new Date(Date.UTC(year, month + months, 0)).getUTCDate();
  return new Date(Date.UTC(year, month - 1 + months, Math.min(date, last))).toISOString().slice(0, 10);
}

const covers = (paper, day) => (paper.from ?? day) <= day && day <= (paper.to ?? day);

/** Only a gap after a known day of welding is a break: the welder may have come from another site. */
function breakWarning(item, papers, breaks, months, day) {
  const welded = [...Object.keys(breaks).flatMap((kind) => item.last_welded[kind] ?? []), ...item.attested];
  if (!months || !welded.length) return null;
  const last = [...welded, ...papers.map(({ from }) => from)].filter((known) => known <= day).sort().at(-1);
  if (!last || day < monthsAfter(last, months)) return null;
  return t("该焊工自 {last} 起已中断焊接 {months} 个月以上，应重新考试后再施焊。", "This welder has not welded for {months} months or more, since {last}. They must be tested again first.", { last, months });
}

function welderWarning(item, { break_months }, kind, day) {
  const papers = item.certificates.filter(({ processes }) => processes.includes(kind.id));
  if (papers.some((paper) => covers(paper, day))) return breakWarning(item, papers, break_months, break_months[kind.id], day);
  const ended = papers.map(({ to }) => to).filter((to) => to && to < day).sort().at(-1);
  return ended
    ? t("该焊工的证书已于 {ended} 到期，不得施焊。", "This welder's certificate ended on {ended}. Do not let them weld.", { ended })
    : t("该焊工当日没有{process}的有效证书，不得施焊。", "This welder has no certificate for {process} on this day. Do not let them weld.", {
        process: kind.label,
      });
}

function calibrationWarning(item, months, day) {
  const valid = item.certificates.filter((paper) => covers(paper, day) && (paper.to || (paper.from && months)));
  if (!valid.length) return t("当日没有有效的校准，请换用已校准的设备。", "It has no valid calibration on this day. Use one that has.");
  if (!months || !valid.every((paper) => paper.from && day > monthsAfter(paper.from, months))) return null;
  return t("距上次校准已超过 {months} 个月，请送校。", "It was last calibrated over {months} months ago. Have it calibrated.", { months });
}

/** Why this welder, machine or gauge should not be used on `day`, or null. */
export function registerWarning({ project, section }, kind, field, no, day) {
  if (isBlank(no)) return null;
  const item = registered(project, field, no);
  if (!item) return t("台账中没有此编号。请核对，或通知管理员登记。", "This number is not in the register. Check it, or have it registered.");
  if (item.retired) return t("台账中已停用，请核对。", "The register lists this as no longer in use. Check it.");
  if (field.register === "welder") return welderWarning(item, section, kind, day);
  return calibrationWarning(item, section.calibration_months[field.register], day);
}
