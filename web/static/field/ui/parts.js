// Small pieces that several screens share.
import { state } from "../data/state.js";
import { formatChainage } from "../rules/chainage.js";
import { stamp } from "../rules/times.js";
import { VERDICT_LABELS } from "../rules/wording.js";
import { html, useEffect, useLayoutEffect, useRef, useState } from "./html.js";
import { spoken, t } from "./language.js";

// Each verdict has an outline of its own, so that it can be told without colour.
const ICONS = {
  pass: "M12 2a10 10 0 1 0 0 20a10 10 0 0 0 0-20M7 12.5l3.5 3.5L17 9",
  fail: "M3 3h18v18H3zM8 8l8 8M16 8l-8 8",
  advisory: "M12 2.5L1.5 21h21zM12 9.5v5M12 17.7v.1",
  incomplete: "M12 1.5L22.5 12L12 22.5L1.5 12zM8 12h.1M12 12h.1M16 12h.1",
  refused: "M12 2a10 10 0 1 0 0 20a10 10 0 0 0 0-20M5 5l14 14",
  back: "M15 4l-8 8l8 8",
  next: "M9 4l8 8l-8 8",
  add: "M12 4v16M4 12h16",
  remove: "M5 5l14 14M19 5L5 19",
  scan: "M3 8V3h5M16 3h5v5M21 16v5h-5M8 21H3v-5M7 12h10",
  camera: "M2 7h5l2-3h6l2 3h5v13H2zM12 9.5a3.5 3.5 0 1 0 0 7a3.5 3.5 0 0 0 0-7",
  timer: "M12 6a8 8 0 1 0 0 16a8 8 0 0 0 0-16M12 10v4l2.5 2M9 2h6",
  person: "M12 3a4.5 4.5 0 1 0 0 9a4.5 4.5 0 0 0 0-9M3.5 21c1-7 16-7 17 0",
  outbox: "M3 14v7h18v-7M12 16V3M7 8l5-5l5 5",
  offline: "M2 9c6-6 14-6 20 0M6 13.5c3.5-3.5 8.5-3.5 12 0M12 19v.1M4 3l16 18",
  pin: "M12 22c-10-11-7-20 0-20s10 9 0 20M12 7a2.5 2.5 0 1 0 0 5a2.5 2.5 0 0 0 0-5",
  lots: "M3 5h3M10 5h11M3 12h3M10 12h11M3 19h3M10 19h11",
  pen: "M3 21l1-5L17 3l4 4L8 20zM14 6l4 4",
};

export const Icon = ({ name }) => html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${ICONS[name]} /></svg>`;

export const Verdict = ({ verdict }) =>
  html`<span class="verdict ${verdict}"><${Icon} name=${verdict} />${spoken(VERDICT_LABELS[verdict])}</span>`;

export const Notice = ({ tone = "info", role, action, children }) =>
  html`<div class="notice ${tone}" role=${role}>${tone !== "info" && html`<${Icon} name=${tone} />`}<div class="grow">${children}</div>${action}</div>`;

export const Heading = ({ back, title, detail, children }) => html`
  <div class="heading">
    ${back && html`<a class="button square" href=${back} aria-label=${t("返回", "Back")}><${Icon} name="back" /></a>`}
    <div class="grow"><h1 tabindex="-1">${title}</h1>${detail && html`<p class="muted">${detail}</p>`}</div>
    ${children}
  </div>`;

export function Dialog({ title, onClose, children }) {
  const dialog = useRef();
  useLayoutEffect(() => dialog.current.showModal(), []);
  return html`
    <dialog ref=${dialog} onClose=${onClose} aria-label=${title}>
      <div class="heading">
        <h2 class="grow">${title}</h2>
        <button type="button" class="square" onClick=${onClose} aria-label=${t("关闭", "Close")}><${Icon} name="remove" /></button>
      </div>
      ${children}
    </dialog>`;
}

export const FileButton = ({ icon, label, onFiles, ...input }) => html`
  <label class="button">
    <${Icon} name=${icon} />${label}
    <input type="file" class="unseen" accept="image/*" ...${input} onChange=${({ target }) => {
      const files = [...target.files];
      target.value = "";
      onFiles(files);
    }} />
  </label>`;

/** Gone while there is no signal: an installed app has no Back button with which to leave the browser's error page. */
export const ServerLink = ({ href, children }) => state.link !== "offline" && html`<a class="button" href=${href}>${children}</a>`;

export const SearchBox = ({ label, value, onValue }) =>
  html`<input type="search" aria-label=${label} placeholder=${label} value=${value} onInput=${({ target }) => onValue(target.value)} />`;

/** A record just as it was typed, for when no pack is at hand to show it by. */
export const Typed = ({ data }) => html`
  <dl class="facts">
    ${Object.entries(data).map(([name, value]) => html`
      <div><dt>${name}</dt><dd class="typed">${typeof value === "string" ? value : JSON.stringify(value)?.slice(0, 2000)}</dd></div>`)}
  </dl>`;

/** A button that asks first, if there is a `question`: a glove slips. With an `icon` it shows no words. */
export function Confirmed({ label, icon, question, onConfirm }) {
  const [asking, setAsking] = useState(false);
  const close = () => setAsking(false);
  return html`
    <button type="button" class=${icon ? "square" : "danger"} aria-label=${icon && label} onClick=${() => (question ? setAsking(true) : onConfirm())}>
      ${icon ? html`<${Icon} name=${icon} />` : label}
    </button>
    ${asking && html`
      <${Dialog} title=${label} onClose=${close}>
        <p>${question}</p>
        <div class="buttons">
          <button type="button" onClick=${close}>${t("返回", "Go back")}</button>
          <button type="button" class="danger" onClick=${() => (close(), onConfirm())}>${label}</button>
        </div>
      <//>`}`;
}

/** The time now, afresh several times a second while `ticking`. */
export function useNow(ticking) {
  const [, setTick] = useState(0);
  useEffect(() => {
    const timer = ticking && setInterval(() => setTick(Date.now()), 250);
    return () => clearInterval(timer);
  }, [ticking]);
  return Date.now();
}

export function duration(seconds) {
  const whole = Math.max(0, Math.floor(seconds));
  const two = (number) => String(Math.floor(number)).padStart(2, "0");
  return `${whole >= 3600 ? `${Math.floor(whole / 3600)}:` : ""}${two((whole % 3600) / 60)}:${two(whole % 60)}`;
}

export const localTime = (instant) => stamp(instant).slice(0, 16).replace("T", " ");

export const stretchOf = (lot) => `${formatChainage(lot.from)}${t("～", " to ")}${formatChainage(lot.to)}`;
