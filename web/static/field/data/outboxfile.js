// The outbox as files, to carry to the office. forms/outboxfile.py reads them.
import { stamp } from "../rules/times.js";
import { keptFile } from "./files.js";
import { predecessor } from "./outbox.js";
import { asItem } from "./push.js";
import { state } from "./state.js";

const PART_BYTES = 30 * 2 ** 20; // as base64 this stays under what the server takes at once

const isUnsent = (item) => item.status === "waiting" || (item.status === "refused" && !item.closed);

export const unsentCount = () => [...state.outbox, ...state.uploads].filter(isUnsent).length;

function base64(blob) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.slice(reader.result.indexOf(",") + 1));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}

function asFiled(entry) {
  const earlier = predecessor(entry);
  return { key: entry.key, after: earlier && isUnsent(earlier) ? earlier.key : null, author: entry.author, ...asItem(entry) };
}

/** Everybody's unsent work. The first file has all the records; photos run on into further ones. */
export async function outboxFiles() {
  const parts = [{ entries: state.outbox.filter(isUnsent).map(asFiled), files: [] }];
  let size = 0;
  for (const { project, sha256 } of state.uploads.filter(isUnsent)) {
    const blob = await keptFile(sha256);
    if (!blob) continue;
    if (size && size + blob.size > PART_BYTES) {
      parts.push({ entries: [], files: [] });
      size = 0;
    }
    size += blob.size;
    parts.at(-1).files.push({ project, sha256, base64: await base64(blob) });
  }
  const saved_at = stamp();
  const stem = `pipeqa-outbox-${saved_at.slice(0, 19).replace(/[-:]/g, "").replace("T", "-")}`;
  return parts.map((part, position) => {
    const document = { format: "pipeqa-outbox", version: 1, saved_at, part: position + 1, parts: parts.length, ...part };
    const name = parts.length > 1 ? `${stem}-${position + 1}of${parts.length}.json` : `${stem}.json`;
    return new File([JSON.stringify(document)], name, { type: "application/json" });
  });
}
