// Scanning by camera, from a photo, or with a keyboard scanner.
import { isFusionCode } from "../device/barcodes.js";
import { decode } from "../device/decoder.js";
import { drawn, upright } from "../device/pictures.js";
import { html, useEffect, useRef, useState } from "./html.js";
import { t } from "./language.js";
import { Dialog, FileButton, Icon, Notice } from "./parts.js";

const FRAME_GAP_MS = 150;

const pixelsOf = (canvas) => canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);

const noDecoder = () => t("扫码组件未能加载，请联网后重试，或手工输入。", "The decoder could not be loaded. Try again with a signal, or type the code.");

function Camera({ onFound, onFault }) {
  const video = useRef();
  const [live, setLive] = useState(false);
  useEffect(() => {
    let open = true;
    const wanted = { video: { facingMode: "environment", width: { ideal: 1920 } } };
    const starting = navigator.mediaDevices.getUserMedia(wanted);
    async function watch(stream) {
      if (!open) return;
      const element = Object.assign(video.current, { srcObject: stream });
      await element.play();
      setLive(true);
      while (open) {
        const found = await decode(pixelsOf(drawn(element, element.videoWidth, element.videoHeight, 1920)));
        if (found.length && open) return onFound(found);
        await new Promise((resolve) => setTimeout(resolve, FRAME_GAP_MS));
      }
    }
    starting.then(
      (stream) => watch(stream).catch(() => open && onFault(noDecoder())),
      () => open && onFault(t("无法打开相机。请允许使用相机，或拍照识别。", "The camera did not open. Allow it, or scan from a photo.")),
    );
    return () => {
      open = false;
      starting.then((stream) => stream.getTracks().forEach((track) => track.stop()), () => {});
    };
  }, []);
  return html`<video class="viewfinder" ref=${video} hidden=${!live} muted playsinline aria-label=${t("相机取景", "Camera view")} />`;
}

/** A fitting's label carries two codes; `fusionCode` says which is wanted. */
export function Scanner({ onScan, fusionCode = false }) {
  const [fault, setFault] = useState(null);
  const box = useRef();
  const onFound = (texts) => onScan(texts.find((text) => isFusionCode(text) === fusionCode) ?? texts[0]);
  async function fromPhoto([file]) {
    const canvas = await upright(file, 2400).catch(() => null);
    const found = canvas ? await decode(pixelsOf(canvas)).catch(() => null) : [];
    if (!box.current) return; // it was left meanwhile
    if (found?.length) onFound(found);
    else setFault(found ? t("照片中没有识别到条码。请靠近、对正后重拍。", "No code was found in the photo. Move closer, square on, and take it again.") : noDecoder());
  }
  const enter = () => box.current.value.trim() && onScan(box.current.value.trim());
  const onKeyDown = (event) => event.key === "Enter" && !event.isComposing && (event.preventDefault(), enter());
  // The focus waits in the box for a keyboard scanner, without raising the screen's keyboard until it is tapped.
  useEffect(() => box.current.focus(), []);
  return html`
    <div class="scanner">
      ${navigator.mediaDevices
        ? html`<${Camera} onFound=${onFound} onFault=${setFault} />`
        : html`<p class="hint">${t("实时扫码需要 HTTPS 连接，请拍照识别。", "Live scanning needs an HTTPS connection. Scan from a photo.")}</p>`}
      ${fault && html`<${Notice} tone="advisory" role="alert">${fault}<//>`}
      <${FileButton} icon="camera" label=${t("拍照或选图识别", "Scan from a photo")} name="barcode" onFiles=${fromPhoto} />
      <label class="label" for="scanned">${t("用扫码枪，或手工输入", "Use a keyboard scanner, or type")}</label>
      <div class="entry">
        <input type="text" id="scanned" ref=${box} inputmode="none" autocomplete="off" onKeyDown=${onKeyDown}
          onPointerDown=${({ target }) => (target.inputMode = "text")} />
        <button type="button" onClick=${enter}>${t("确定", "OK")}</button>
      </div>
    </div>`;
}

export function ScanButton({ what, onScan, fusionCode }) {
  const [open, setOpen] = useState(false);
  const title = t("扫码：{what}", "Scan: {what}", { what });
  return html`
    <button type="button" class="square" aria-label=${title} onClick=${() => setOpen(true)}><${Icon} name="scan" /></button>
    ${open && html`
      <${Dialog} title=${title} onClose=${() => setOpen(false)}>
        <${Scanner} fusionCode=${fusionCode} onScan=${(scanned) => (setOpen(false), onScan(scanned))} />
      <//>`}`;
}
