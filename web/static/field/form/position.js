// Where the tablet is, if the inspector allows it.
import { html, useState } from "../ui/html.js";
import { t } from "../ui/language.js";
import { Icon } from "../ui/parts.js";
import { Warning } from "./notes.js";

function locate() {
  const options = { enableHighAccuracy: true, timeout: 30_000, maximumAge: 30_000 };
  return new Promise((resolve, reject) => navigator.geolocation.getCurrentPosition(resolve, reject, options)).then(
    ({ coords }) => ({
      latitude: coords.latitude.toFixed(6),
      longitude: coords.longitude.toFixed(6),
      accuracy_m: coords.accuracy.toFixed(0),
    }),
  );
}

/** Null unless the inspector has allowed it before: a form never opens with a question. */
export async function positionIfAllowed() {
  try {
    return (await navigator.permissions.query({ name: "geolocation" })).state === "granted" ? await locate() : null;
  } catch {
    return null;
  }
}

export const shownPosition = ({ latitude, longitude, accuracy_m }) =>
  `${latitude}, ${longitude}${accuracy_m ? ` (±${accuracy_m} m)` : ""}`;

export function Position({ form, path, value }) {
  const [status, setStatus] = useState(null);
  if (value) {
    return html`
      <div class="buttons">
        <span class="grow"><${Icon} name="pin" /> ${shownPosition(value)}</span>
        <button type="button" onClick=${() => form.set(path, undefined)}>${t("清除定位", "Remove position")}</button>
      </div>`;
  }
  if (!isSecureContext) return html`<p class="hint">${t("定位需要 HTTPS 连接。", "A position needs an HTTPS connection.")}</p>`;
  function find() {
    setStatus("finding");
    locate().then((position) => (form.set(path, position), setStatus(null)), () => setStatus("failed"));
  }
  return html`
    <button type="button" class="add" disabled=${status === "finding"} onClick=${find}>
      <${Icon} name="pin" />${status === "finding" ? t("正在定位…", "Finding the position…") : t("添加定位", "Add position")}
    </button>
    ${status === "failed" && html`
      <${Warning}>${t("未能定位。请允许使用位置并到开阔处重试；不定位也可保存。", "No position was found. Allow location and try in the open, or save without it.")}<//>`}`;
}
