// Timers. A draft keeps only the instant at which each began, so a locked screen or a restart loses nothing.
import { allowSound } from "../device/alarms.js";
import { Decimal, spelled } from "../rules/decimals.js";
import { html, useLayoutEffect } from "../ui/html.js";
import { t } from "../ui/language.js";
import { Confirmed, Icon, duration, useNow } from "../ui/parts.js";
import { Warning } from "./notes.js";
import { secondsIn, timeAskedAt } from "./survey.js";

/** The time since `started` as a reading in `unit`. It is cut short, so that a least time is never met by rounding. */
export function elapsed(started, unit, rounding = Decimal.ROUND_DOWN) {
  const exact = new Decimal(Math.max(0, Date.now() - started)).dividedBy(1000 * secondsIn(unit));
  return spelled(exact.toDecimalPlaces(unit === "s" ? 0 : 2, rounding));
}

export function startTimer(form, path) {
  allowSound();
  form.setTimer(path, { started: Date.now(), due: null });
}

export function Clock({ timer }) {
  const now = useNow(true);
  const left = timer.due && (timer.due - now) / 1000;
  if (now < timer.started - 1000) {
    return html`<${Warning}>${t("平板的时钟被调回，计时已失效，请按实测填写。", "The tablet's clock was put back, so this timer is void. Enter the time as measured.")}<//>`;
  }
  return html`
    <div class="clock ${timer.due && left <= 0 ? "done" : ""}" role="timer">
      <b>${duration((now - timer.started) / 1000)}</b>
      ${timer.due && html`
        <span>${left > 0 ? t("还需 {left}", "{left} to go", { left: duration(Math.ceil(left)) }) : html`<${Icon} name="pass" />${t("时间已到", "Time reached")}`}</span>
        <progress max=${timer.due - timer.started} value=${now - timer.started} aria-label=${t("计时进度", "Time so far")} />`}
    </div>`;
}

/** The field's running timer, due when its rules say; they can change as other readings come in. */
export function useTimer(form, path) {
  const timer = form.draft.timers[path];
  const asked = timeAskedAt(form.survey.notes, path);
  const due = timer && asked ? timer.started + Math.ceil(asked * 1000) : null;
  // At once: the form may be left before the next frame, and the alarm goes by what the draft holds.
  useLayoutEffect(() => {
    if (timer && timer.due !== due) form.setTimer(path, { ...timer, due });
  }, [timer, due]);
  return timer && { ...timer, due };
}

export function Timer({ form, field, path }) {
  const timer = useTimer(form, path);
  if (!timer) {
    return html`<button type="button" class="timer" onClick=${() => startTimer(form, path)}><${Icon} name="timer" />${t("开始计时", "Start timer")}</button>`;
  }
  function stop() {
    const isCapped = !timer.due && form.survey.notes.some(({ home, limit }) => home === path && (limit.max ?? limit.below));
    if (Date.now() >= timer.started) form.set(path, elapsed(timer.started, field.unit, isCapped ? Decimal.ROUND_UP : Decimal.ROUND_DOWN));
    form.setTimer(path, undefined);
  }
  return html`
    <${Clock} timer=${timer} />
    <div class="buttons">
      <button type="button" class="primary" onClick=${stop}>${t("停止并填入", "Stop and fill in")}</button>
      <${Confirmed} label=${t("取消计时", "Discard timer")} onConfirm=${() => form.setTimer(path, undefined)}
        question=${t("已计的时间将被丢弃。", "The time so far will be thrown away.")} />
    </div>`;
}
