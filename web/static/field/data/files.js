// Photos and signatures on the tablet, by SHA-256. They are kept as bytes, since iOS loses stored Blobs.
import { put, read } from "./database.js";
import { sha256 } from "./ids.js";
import { guarded } from "./state.js";

/** Returns its SHA-256, or null if it could not be kept. */
export async function keepFile(blob) {
  const bytes = await blob.arrayBuffer();
  return guarded(async () => put("files", { sha256: await sha256(bytes), bytes, type: blob.type, kept_at: Date.now() }));
}

export async function keptFile(digest) {
  const file = await read(["files"], ({ files }) => files.get(digest));
  return file && new Blob([file.bytes], { type: file.type });
}
