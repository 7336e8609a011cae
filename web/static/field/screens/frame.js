// What shows on every screen: the way home, how the outbox stands, who is recording, and running timers.
import { myDrafts, places } from "../data/catalogue.js";
import { tally, waitingFor } from "../data/outbox.js";
import { person, state } from "../data/state.js";
import { applyUpdate } from "../device/install.js";
import { fieldNamed } from "../rules/specification.js";
import { html } from "../ui/html.js";
import { spoken, t } from "../ui/language.js";
import { Icon, Notice, ServerLink, duration, useNow } from "../ui/parts.js";
import { loginAddress } from "../ui/routes.js";

function outboxWords({ waiting, refused, conflict }) {
  const counts = [
    waiting && t("待发 {waiting}", "{waiting} waiting", { waiting }),
    refused && t("被拒 {refused}", "{refused} refused", { refused }),
    conflict && t("待处理 {conflict}", "{conflict} to settle", { conflict }),
  ].filter(Boolean);
  const link = { offline: t("离线", "Offline"), logged_out: t("未登录", "Logged out"), failing: t("同步受阻", "Sync held up") }[state.link];
  if (link || counts.length) return [link ?? [], ...counts].flat().join(" · ");
  return state.fresh ? t("已同步", "All sent") : t("同步中…", "Syncing…");
}

export function TopBar({ route }) {
  const counts = tally();
  const tone = counts.refused || counts.conflict ? "trouble" : counts.waiting ? "pending" : "";
  const current = (name) => (route.name === name ? "page" : undefined);
  return html`
    <header class="top">
      <nav aria-label=${t("现场记录", "Field app")}>
        <a href="#/" aria-current=${current("home")}><${Icon} name="lots" /><span class="wordy">${t("检验批", "Lots")}</span></a>
        <a href="#/scan" aria-current=${current("scan")}><${Icon} name="scan" /><span class="wordy">${t("扫码", "Scan")}</span></a>
        <a href="#/outbox" class="link-state ${tone}" aria-current=${current("outbox")}
          data-link=${state.syncing ? "syncing" : state.link} data-waiting=${counts.waiting}>
          <${Icon} name=${state.link === "offline" ? "offline" : "outbox"} />
          <span class="unseen">${t("发件箱：", "Outbox: ")}</span>${outboxWords(counts)}
        </a>
        <a href="#/tablet" aria-current=${current("tablet")}>
          <${Icon} name="person" /><span class="wordy name">${person()?.name ?? t("本平板", "This tablet")}</span>
        </a>
      </nav>
    </header>`;
}

export const LogIn = () => html`<${ServerLink} href=${loginAddress()}>${t("登录", "Log in")}<//>`;

function Limitation() {
  if (!isSecureContext) {
    return html`
      <${Notice} tone="advisory">
        <b>${t("连接未加密（HTTP）：没有信号时不要关闭或刷新本页。", "This is plain HTTP: with no signal, do not close or reload this page.")}</b>
        <p>${t("记录照常保存和排队，但离线时无法重新打开，也不能实时扫码或定位。请管理员用 --https 启动服务器。", "Records are kept and queued, but the app cannot reopen offline, scan live or take a position. Ask an admin to serve it with --https.")}</p>
      <//>`;
  }
  return state.workerRefused && html`
    <${Notice} tone="advisory">
      ${t("浏览器不允许离线打开本应用，通常是因为证书未安装。请按“连接平板”页面的步骤操作。", "The browser will not keep the app for use offline, usually because the certificate is not installed. Follow the page “Connect a tablet”.")}
    <//>`;
}

/** A form keeps its room: only a failed write interrupts it. */
export function Alerts({ route }) {
  const someone = person();
  const calm = !["create", "draft", "edit"].includes(route.name);
  const needsLogin = someone && (state.link === "logged_out" || (state.login && state.login !== someone.username && waitingFor(someone.username).length > 0));
  return html`
    ${state.storageFault && html`
      <div class="alarm">
        <${Notice} tone="fail" role="alert">
          <b>${t("未能保存到本平板（{fault}）。", "This could not be saved on the tablet ({fault}).", { fault: state.storageFault })}</b>
          <p>${t("不要关闭本页。请清理存储空间，再点一次保存。", "Keep this page open. Free some space, and save again.")}</p>
        <//>
      </div>`}
    ${calm && needsLogin && html`
      <${Notice} tone="advisory" action=${html`<${LogIn} />`}>
        ${t("可以继续记录。{name}登录后，记录才会发出。", "You can go on recording. Records are sent once {name} logs in.", someone)}
      <//>`}
    ${["home", "outbox", "tablet"].includes(route.name) && html`<${Limitation} />`}
    ${calm && state.update && html`
      <${Notice} action=${html`<button type="button" data-action="update" onClick=${applyUpdate}>${t("更新", "Update")}</button>`}>
        ${t("应用有新版本。更新不影响草稿和发件箱。", "A new version of the app is ready. Drafts and the outbox stay as they are.")}
      <//>`}`;
}

/** One joint cools while the next is being recorded. */
export function RunningTimers() {
  const now = useNow(myDrafts().some(({ timers }) => Object.keys(timers).length > 0));
  const others = myDrafts().filter(({ key }) => location.hash !== `#/drafts/${key}`);
  const running = others.flatMap((draft) => Object.entries(draft.timers).map(([path, timer]) => ({ draft, path, ...timer })));
  if (!running.length) return null;
  running.sort((first, second) => first.started - second.started); // so that none moves under a finger
  return html`
    <div class="running">
      ${running.map(({ draft, path, started, due }) => {
        const kind = places().get(draft.lot)?.specification.kinds.get(draft.data.kind);
        const done = due && due <= now;
        const time = due ? t("还需 {left}", "{left} to go", { left: duration(Math.ceil((due - now) / 1000)) }) : duration((now - started) / 1000);
        return html`
          <a class="button ${done ? "done" : ""}" href="#/drafts/${draft.key}">
            <${Icon} name=${done ? "pass" : "timer"} />${draft.data.no} ${spoken((kind && fieldNamed(kind, path)?.label) ?? "")}
            <b>${done ? t("时间已到", "Time reached") : time}</b>
          </a>`;
      })}
    </div>`;
}
