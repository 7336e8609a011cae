// Who is recording, the language, and whether this tablet is fit for a shift with no signal.
import { choose, forget, hasWork } from "../data/people.js";
import { change, person, state } from "../data/state.js";
import { askToPersist } from "../device/install.js";
import { html } from "../ui/html.js";
import { chooseLanguage, language, t } from "../ui/language.js";
import { Confirmed, Heading, Icon, ServerLink } from "../ui/parts.js";
import { loginAddress } from "../ui/routes.js";

export const LanguageChoice = () => html`
  <div class="options" role="group" aria-label=${t("语言", "Language")}>
    ${Object.entries({ zh: "中文", en: "English" }).map(([choice, name]) => html`
      <button type="button" lang=${choice} aria-pressed=${String(choice === language)} onClick=${() => chooseLanguage(choice)}>${name}</button>`)}
  </div>`;

function People() {
  const someone = person();
  return html`
    <section>
      <h2>${t("记录人", "Who is recording")}</h2>
      <div class="card">
        <div class="options" role="group" aria-label=${t("记录人", "Who is recording")}>
          ${state.people.map(({ username, name }) => html`
            <button type="button" data-person=${username} aria-pressed=${String(username === someone?.username)} onClick=${() => choose({ username })}>
              ${name}${username === state.login && html`<small>${t("已登录", "logged in")}</small>`}
            </button>`)}
        </div>
        <p class="hint">${t("在本平板上登录过的人，没有信号也可切换。每个人的记录只用本人的登录发出。", "Anybody who has logged in on this tablet can be chosen, with or without a signal. Each person's records are sent only under their own login.")}</p>
        <div class="buttons">
          <${ServerLink} href=${loginAddress()}><${Icon} name="add" />${t("其他人登录", "Log in as somebody else")}<//>
          ${someone && someone.username !== state.login && !hasWork(someone) && html`
            <${Confirmed} label=${t("从本平板移除{name}", "Remove {name} from this tablet", someone)} onConfirm=${() => forget(someone)}
              question=${t("此人的记录都已发出。移除后需联网重新登录才能使用。", "All their records are sent. They will need a signal to log in here again.")} />`}
        </div>
      </div>
    </section>`;
}

const Check = ({ met, yes, no, children }) => html`
  <li class="item ${met ? "pass" : "advisory"}"><${Icon} name=${met ? "pass" : "advisory"} /><span class="grow">${met ? yes : no}</span>${!met && children}</li>`;

export function Tablet() {
  const install = () => (state.installPrompt.prompt(), change({ installPrompt: null }));
  return html`
    <${Heading} back="#/" title=${t("本平板", "This tablet")} detail=${t("应用版本 {release}", "App version {release}", document.body.dataset)} />
    <${People} />
    <section><h2>${t("语言", "Language")}</h2><div class="card"><${LanguageChoice} /></div></section>
    <section>
      <h2>${t("离线准备", "Ready for no signal")}</h2>
      <ul class="list">
        <${Check} met=${state.offlineReady} yes=${t("没有网络也能打开。", "The app opens with no network.")}
          no=${t("目前没有网络就打不开。", "The app cannot yet open with no network.")} />
        <${Check} met=${state.persistent} yes=${t("浏览器不会自行清除本应用的数据。", "The browser will not clear the app's data by itself.")}
          no=${t("存储空间不足时，浏览器可能清除本应用的数据。请安装本应用，并勤同步。", "The browser may clear the app's data when space runs short. Install the app, and sync often.")}>
          ${isSecureContext && html`<button type="button" onClick=${askToPersist}>${t("申请保留", "Ask to keep it")}</button>`}
        <//>
        <${Check} met=${matchMedia("(display-mode: standalone)").matches} yes=${t("已安装到主屏幕。", "It is installed on the home screen.")}
          no=${t("尚未安装。请在浏览器菜单中选“添加到主屏幕”。", "It is not installed. Choose “Add to Home Screen” in the browser's menu.")}>
          ${state.installPrompt && html`<button type="button" class="primary" onClick=${install}>${t("安装", "Install")}</button>`}
        <//>
      </ul>
    </section>`;
}
