// What stands in for a screen whose subject the tablet does not hold.
import { state } from "../data/state.js";
import { sync } from "../data/sync.js";
import { html, useEffect } from "../ui/html.js";
import { t } from "../ui/language.js";
import { Heading } from "../ui/parts.js";
import { loginAddress } from "../ui/routes.js";
import { LanguageChoice } from "./tablet.js";

export const Fetching = () => html`<p class="empty" role="status">${t("正在从服务器读取…", "Fetching from the server…")}</p>`;

export function Absent() {
  useEffect(() => void (state.fresh && sync()), []);
  if (!state.fresh) return html`<${Fetching} />`;
  return html`
    <${Heading} back="#/" title=${t("本平板上没有此内容", "This is not on the tablet")} />
    <p class="empty">
      ${state.link === "online"
        ? t("它可能已验收或已删除，或者您无权在该项目中记录。请到管理页面查看。", "It may be accepted or removed, or you may not record in its project. Look on the office pages.")
        : t("请连上服务器，同步后再试。", "Reach the server, let it sync, and try again.")}
    </p>`;
}

export function Welcome() {
  if (!state.fresh) return html`<${Fetching} />`;
  return html`
    <section class="card welcome">
      <h1 tabindex="-1">${t("现场记录", "Field app")}</h1>
      <p>${t("联网登录一次，之后没有信号也能记录，并当场看到判定。", "Log in once with a signal. After that you can record with none, and see each verdict on the spot.")}</p>
      ${state.link === "logged_out"
        ? html`<a class="button primary" href=${loginAddress()}>${t("登录", "Log in")}</a>`
        : html`
          <p>${t("现在连不上服务器。请连接工地 Wi-Fi。", "The server cannot be reached now. Join the site's Wi-Fi.")}</p>
          <button type="button" class="primary" onClick=${() => sync(true)}>${t("重试", "Try again")}</button>`}
      <${LanguageChoice} />
    </section>`;
}
