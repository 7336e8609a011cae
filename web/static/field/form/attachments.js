// A record's photos and drawn signature.
import { keepFile, keptFile } from "../data/files.js";
import { asBlob, drawn, preparedPhoto } from "../device/pictures.js";
import { html, useEffect, useRef, useState } from "../ui/html.js";
import { t } from "../ui/language.js";
import { Confirmed, Dialog, FileButton, Icon } from "../ui/parts.js";
import { officeAddress } from "../ui/routes.js";
import { Warning } from "./notes.js";

const SIGNATURE_PAD = "/static/vendor/signature_pad/signature_pad.min.js";

export const photosOf = ({ photos }) => (Array.isArray(photos) ? photos.filter((photo) => photo?.sha256) : []);

/** From the tablet if it is there, or else from the server. */
export function Picture({ project, sha256, alt }) {
  const [source, setSource] = useState(null);
  useEffect(() => {
    const made = keptFile(sha256).then((blob) => blob && URL.createObjectURL(blob), () => null);
    made.then((address) => setSource(address ?? officeAddress(project, `files/${encodeURIComponent(sha256)}?size=small`)));
    return () => made.then((address) => address && URL.revokeObjectURL(address));
  }, [sha256]);
  if (source) return html`<img class="picture" src=${source} alt=${alt} onError=${() => setSource(false)} />`;
  return html`<div class="picture">${source === false && t("此处无法预览", "No preview here")}</div>`;
}

export function Photos({ form }) {
  const [unread, setUnread] = useState([]);
  const { project } = form.place;
  const update = (change) => form.set("photos", change(photosOf(form.latest().data)));
  const add = (files) => form.whileBusy(async () => {
    const failed = [];
    for (const file of files) {
      const photo = await preparedPhoto(file, project.zone);
      const sha256 = photo && (await keepFile(photo.blob));
      if (sha256) update((photos) => [...photos.filter((other) => other.sha256 !== sha256), { sha256, taken_at: photo.taken_at }]);
      else failed.push(file.name);
    }
    setUnread(failed);
  });
  return html`
    <div class="field wide" data-field="photos" role="group" aria-labelledby="label-photos">
      <div class="label" id="label-photos">${t("照片", "Photos")} <span class="tag">${t("选填", "optional")}</span></div>
      <div class="photos">
        ${photosOf(form.draft.data).map(({ sha256, caption }, position) => html`
          <div class="photo" key=${sha256}>
            <${Picture} project=${project} sha256=${sha256} alt=${t("照片 {number}", "Photo {number}", { number: position + 1 })} />
            <div class="entry">
              <input type="text" maxlength="200" value=${caption ?? ""} placeholder=${t("说明", "Caption")} aria-label=${t("照片说明", "Caption")}
                onInput=${({ target }) => form.set(`photos.${position}.caption`, target.value)} />
              <${Confirmed} icon="remove" label=${t("删除照片", "Remove photo")} question=${t("此照片将从记录中删除。", "The photo will be taken off the record.")}
                onConfirm=${() => update((photos) => photos.filter((photo) => photo.sha256 !== sha256))} />
            </div>
          </div>`)}
      </div>
      <div class="buttons">
        <${FileButton} icon="camera" label=${t("拍照", "Take a photo")} capture="environment" onFiles=${add} />
        <${FileButton} icon="add" label=${t("从相册选择", "Choose photos")} name="photos" multiple onFiles=${add} />
      </div>
      ${unread.map((name) => html`
        <${Warning} tone="refused">${t("“{name}”不是图片或未能保存，请重拍。", "“{name}” is no picture, or could not be kept. Take it again.", { name })}<//>`)}
    </div>`;
}

function SigningPad({ name, onDone, onClose }) {
  const [canvas, pad] = [useRef(), useRef()];
  const [inked, setInked] = useState(false);
  useEffect(() => {
    const element = canvas.current;
    [element.width, element.height] = [element.offsetWidth * 2, element.offsetHeight * 2];
    element.getContext("2d").scale(2, 2);
    import(SIGNATURE_PAD).then(({ default: SignaturePad }) => {
      pad.current = new SignaturePad(element, { minWidth: 1.2, maxWidth: 3.5 });
      pad.current.addEventListener("endStroke", () => setInked(true));
      element.dataset.ready = "";
    });
    return () => pad.current?.off();
  }, []);
  const done = () => onDone(drawn(canvas.current, canvas.current.width, canvas.current.height, 800));
  return html`
    <${Dialog} title=${t("{name} 签名", "Signature of {name}", { name })} onClose=${onClose}>
      <canvas class="pad" ref=${canvas} role="img" aria-label=${t("在此签名", "Sign here")} />
      <div class="buttons">
        <button type="button" onClick=${() => (pad.current?.clear(), setInked(false))}>${t("重写", "Clear")}</button>
        <button type="button" class="primary" disabled=${!inked} onClick=${done}>${t("完成", "Done")}</button>
      </div>
    <//>`;
}

export function Signature({ form }) {
  const [signing, setSigning] = useState(false);
  const { signature } = form.draft.data;
  // Fetched ahead, for a connection that cannot load it once the signal has gone.
  useEffect(() => void import(SIGNATURE_PAD).catch(() => {}), []);
  const keep = (canvas) => form.whileBusy(async () => {
    setSigning(false);
    form.set("signature", (await keepFile(await asBlob(canvas, "image/png"))) ?? undefined);
  });
  return html`
    <div class="field wide" data-field="signature" role="group" aria-labelledby="label-signature">
      <div class="label" id="label-signature">${t("签名", "Signature")} <span class="tag">${t("选填", "optional")}</span></div>
      <div class="buttons">
        ${signature && html`<${Picture} project=${form.place.project} sha256=${signature} alt=${t("签名", "Signature")} />`}
        ${signature
          ? html`<button type="button" onClick=${() => form.set("signature", undefined)}>${t("清除签名", "Remove signature")}</button>`
          : html`<button type="button" onClick=${() => setSigning(true)}><${Icon} name="pen" />${t("手写签名", "Sign")}</button>`}
      </div>
      ${signing && html`<${SigningPad} name=${form.draft.author.name} onDone=${keep} onClose=${() => setSigning(false)} />`}
    </div>`;
}
