// Photos: turned upright and shrunk on the device, with the time at which they were taken.
import { parseTime, stamp } from "../rules/times.js";

const [LONGEST_SIDE, QUALITY] = [1920, 0.82];
const [EXIF_FOLDER, TAKEN, TAKEN_OFFSET] = [0x8769, 0x9003, 0x9011];

/** A canvas with the picture or video frame on it, no longer than `side`. */
export function drawn(source, width, height, side) {
  const scale = Math.min(1, side / Math.max(width, height));
  const size = { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(height * scale)) };
  const canvas = Object.assign(document.createElement("canvas"), size);
  const context = Object.assign(canvas.getContext("2d"), { fillStyle: "#fff", imageSmoothingQuality: "high" });
  context.fillRect(0, 0, size.width, size.height);
  context.drawImage(source, 0, 0, size.width, size.height);
  return canvas;
}

/** An image element is drawn as the camera was held, in every browser. */
export async function upright(file, side) {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(file) });
  try {
    await image.decode();
    return drawn(image, image.naturalWidth, image.naturalHeight, side);
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

export const asBlob = (canvas, type) => new Promise((resolve) => canvas.toBlob(resolve, type, QUALITY));

/** The text of two tags of the Exif block, which JPEG and HEIC both carry near their start. */
function exifTimes(bytes) {
  const letters = new TextDecoder("latin1").decode(bytes);
  const start = letters.search(/Exif\0\0(II|MM)/) + 6;
  if (start < 6) return [];
  const [view, little] = [new DataView(bytes, start), letters[start] === "I"];
  function pointer(folder, tag) {
    for (let entry = 0; entry < view.getUint16(folder, little); entry += 1) {
      const at = folder + 2 + entry * 12;
      if (view.getUint16(at, little) === tag) return view.getUint32(at + 8, little);
    }
    return null;
  }
  const folder = pointer(view.getUint32(4, little), EXIF_FOLDER);
  const words = (at, length) => (at ? letters.slice(start + at, start + at + length) : "");
  return folder ? [words(pointer(folder, TAKEN), 19), words(pointer(folder, TAKEN_OFFSET), 6)] : [];
}

async function takenAt(file, zone) {
  try {
    const [time = "", offset = ""] = exifTimes(await file.slice(0, 2 ** 18).arrayBuffer());
    const written = time.replace(/^(\d+):(\d+):/, "$1-$2-");
    return parseTime(written + offset, zone) ?? parseTime(written, zone);
  } catch {
    return null; // a damaged block costs the time, not the photo
  }
}

async function isHeic(file) {
  return /^ftyp(hei|hev|mif1)/.test(await file.slice(4, 12).text());
}

/** `{blob, taken_at}`, or null for what is no picture. HEIC that this browser cannot open goes whole: the server converts it. */
export async function preparedPhoto(file, zone) {
  const taken_at = (await takenAt(file, zone)) ?? stamp(file.lastModified || Date.now());
  try {
    const blob = await asBlob(await upright(file, LONGEST_SIDE), "image/jpeg");
    return blob && { blob, taken_at };
  } catch {
    return (await isHeic(file)) ? { blob: new Blob([file], { type: "image/heic" }), taken_at } : null;
  }
}
