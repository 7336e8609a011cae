// The outbox: what is waiting, refused, in conflict or sent, of everybody who uses the tablet.
import { places } from "../data/catalogue.js";
import { amend, sendAgain } from "../data/outbox.js";
import { outboxFiles, unsentCount } from "../data/outboxfile.js";
import { guarded, person, state } from "../data/state.js";
import { sync } from "../data/sync.js";
import { labelOf } from "../rules/wording.js";
import { html, useEffect, useState } from "../ui/html.js";
import { spoken, t } from "../ui/language.js";
import { Confirmed, Heading, Icon, Notice, ServerLink, Typed, Verdict, localTime } from "../ui/parts.js";
import { officeAddress } from "../ui/routes.js";
import { LogIn } from "./frame.js";
import { Delivery, DraftItem, Item, Paged, dotted, kindLabel } from "./lists.js";

/** Why the server did not store an entry or a file. */
export function Reasons({ item }) {
  const place = places().get(item.lot);
  const kind = place?.specification.kinds.get(item.data.kind);
  const label = (field) => spoken((kind && labelOf(place.pack, kind, field.split(".")[0])) ?? "");
  return item.reasons.map(({ field, message }) => html`<p><b>${label(field)}</b> ${message}</p>`);
}

const detailOf = (entry) => dotted(kindLabel(entry), entry.author.name, entry.device_time.slice(5, 16).replace("T", " "), entry.reason);

const titleOf = (item) => (item.sha256 ? t("{no} 的照片或签名", "Photo or signature of {no}", item) : String(item.data.no));

function Stuck({ item }) {
  const store = item.sha256 ? "uploads" : "outbox";
  const mark = (parts) => guarded(() => amend(store, [item], parts)).then(() => sync());
  const isMine = item.author?.username === person()?.username;
  return html`
    <li class="stuck">
      <div class="buttons"><b class="grow">${titleOf(item)}</b><${Delivery} status=${item.status} /></div>
      ${item.data && html`<p class="muted">${detailOf(item)}</p>`}
      <${Reasons} item=${item} />
      ${item.data && html`<details><summary>${t("查看所填内容", "What was entered")}</summary><${Typed} data=${item.data} /></details>`}
      <div class="buttons">
        ${item.status === "conflict" && html`
          <${ServerLink} href=${officeAddress({ code: item.project }, "held")}>${t("到管理页面处理", "Settle it on the office page")}<//>`}
        ${item.status === "refused" && html`
          ${item.data && isMine && html`<a class="button primary" href="#/records/${item.id}/edit">${t("改正", "Put it right")}</a>`}
          <button type="button" data-action="retry" onClick=${() => mark({ status: "waiting" })}>${t("重新发送", "Send again")}</button>
          ${(isMine || item.authors?.includes(person()?.username)) && html`
            <${Confirmed} label=${t("放弃", "Give it up")} onConfirm=${() => mark({ closed: true })}
              question=${t("{what}：服务器没有收下。放弃后不再发送，也不再存入发件箱文件，且无法撤销。", "{what}: the server has not taken it. Once given up, it is neither sent nor saved to an outbox file. This cannot be undone.", { what: titleOf(item) })} />`}`}
      </div>
    </li>`;
}

function Entry({ entry }) {
  const outcomes = { admitted: t("已采纳", "admitted"), dismissed: t("未采纳", "set aside") };
  return html`
    <${Item} href="#/records/${entry.id}" title=${titleOf(entry)} detail=${dotted(detailOf(entry), entry.why)}>
      ${entry.outcome in outcomes && html`<span class="tag">${outcomes[entry.outcome]}</span>`}<${Verdict} verdict=${entry.verdict} />
    <//>`;
}

/** Everybody's, since whoever empties the tablet must know what stays behind on it. */
function DraftsLeft({ filing }) {
  return html`
    <div class="left-behind">
      <${Notice} tone="advisory">
        <b>${filing
          ? t("以下草稿不在文件中（{count} 份）。", "These drafts are not in the file ({count}).", { count: state.drafts.length })
          : t("以下草稿不会发出（{count} 份）。", "These drafts are not sent ({count}).", { count: state.drafts.length })}</b>
        <p>${t("它们只在本平板上，须由记录人打开并保存后才进入发件箱。", "They exist only on this tablet. Each joins the outbox when its author opens it and saves it.")}</p>
      <//>
      <${Paged} items=${state.drafts}>${(draft) => html`<${DraftItem} key=${draft.key} draft=${draft} by=${draft.author.name} />`}<//>
    </div>`;
}

/** The links stay, because a browser allows one download for each tap. */
function ToFile() {
  const [links, setLinks] = useState([]);
  useEffect(() => {
    document.querySelector("a[download]")?.click();
    return () => links.forEach(({ address }) => URL.revokeObjectURL(address));
  }, [links]);
  const make = async () => setLinks((await outboxFiles()).map((file) => ({ name: file.name, address: URL.createObjectURL(file) })));
  return html`
    <section class="card">
      <p>${t("连不上服务器？把未发出的记录和照片存为文件，带到办公室导入。它们仍留在发件箱中，不会重复。", "No way to the server? Save the unsent records and photos to a file, and import it at the office. They stay in the outbox, and nothing is doubled.")}</p>
      <div class="buttons">
        <button type="button" data-action="to-file" onClick=${make}>${t("存为文件", "Save to a file")}</button>
        ${links.map(({ name, address }) => html`<a class="button" href=${address} download=${name}>${name}</a>`)}
      </div>
      ${links.length > 1 && html`<p><b>${t("共 {count} 个文件，请逐个保存。", "There are {count} files. Save each of them.", { count: links.length })}</b></p>`}
      ${state.drafts.length > 0 && html`<${DraftsLeft} filing />`}
    </section>`;
}

function linkWords() {
  if (state.syncing) return t("正在同步…", "Syncing…");
  if (state.link === "offline") return t("连不上服务器。有信号后会自动发送。", "The server cannot be reached. Sending resumes with the signal.");
  if (state.link === "failing") return t("服务器暂时未能全部接收，会自动重试。", "The server has not taken everything yet. It will be tried again.");
  return person() && t("上次同步 {time}", "Last synced {time}", { time: localTime(person().synced_at) });
}

export function Outbox() {
  const having = (items, ...statuses) => items.filter(({ status, closed }) => statuses.includes(status) && !closed);
  const stuck = having([...state.outbox, ...state.uploads], "refused", "conflict");
  const [waiting, files] = [having(state.outbox, "waiting"), having(state.uploads, "waiting")];
  const sent = state.outbox.filter(({ status, outcome }) => status === "sent" || outcome).reverse();
  const absent = new Set(waiting.filter(({ author }) => ![state.login, person()?.username].includes(author.username)).map(({ author }) => author.name));
  const entries = (items) => html`<${Paged} items=${items}>${(entry) => html`<${Entry} key=${entry.key} entry=${entry} />`}<//>`;
  const counted = (records, photos) => html`<small>${t("记录 {records} · 照片和签名 {photos}", "records: {records} · photos and signatures: {photos}", { records, photos })}</small>`;
  return html`
    <${Heading} back="#/" title=${t("发件箱", "Outbox")} detail=${linkWords()}>
      <button type="button" class="primary" data-action="sync" onClick=${() => sync(true)}><${Icon} name="outbox" />${t("立即同步", "Sync now")}</button>
    <//>
    ${[...absent].map((name) => html`
      <${Notice} action=${html`<${LogIn} />`}>${t("{name}的记录要等本人登录后才发出。", "Records by {name} are sent when they log in.", { name })}<//>`)}
    ${stuck.length > 0 && html`
      <section>
        <h2>${t("需要处理", "Needs attention")}</h2>
        <${Paged} items=${stuck}>${(item) => html`<${Stuck} key=${item.key ?? item.sha256} item=${item} />`}<//>
      </section>`}
    <section>
      <h2>${t("待发送", "Waiting")} ${counted(waiting.length, files.length)}</h2>
      ${waiting.length > 0 && entries(waiting)}
      ${!waiting.length && !files.length && html`<p class="empty">${t("没有待发送的内容。", "Nothing is waiting.")}</p>`}
    </section>
    ${unsentCount() > 0 ? html`<${ToFile} />` : state.drafts.length > 0 && html`<${DraftsLeft} />`}
    ${sent.length > 0 && html`
      <section>
        <h2>${t("已发送", "Sent")} ${counted(sent.length, having(state.uploads, "sent").length)}</h2>
        ${entries(sent)}
        ${person() && html`
          <div class="buttons">
            <span class="grow hint">${t("服务器从备份恢复过？可重发您最近一周的记录，不会重复。", "Was the server restored from a backup? Your last week's records can be sent again; nothing is doubled.")}</span>
            <button type="button" data-action="resend" onClick=${() => guarded(() => sendAgain(person().username)).then(() => sync())}>${t("全部重发", "Send all again")}</button>
          </div>`}
      </section>`}`;
}
