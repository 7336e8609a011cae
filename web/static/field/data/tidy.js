// Frees the space of what the server has had for a week. Nothing else is ever deleted unasked.
import { write } from "./database.js";
import { namedFiles } from "./outbox.js";
import { changed } from "./state.js";

const KEEP_MS = 7 * 86_400_000;

export async function tidy() {
  const isOld = (instant) => instant < Date.now() - KEEP_MS;
  await write(["outbox", "uploads", "files", "drafts"], async ({ outbox, uploads, files, drafts }) => {
    const [entries, queued, unsaved] = await Promise.all([outbox.getAll(), uploads.getAll(), drafts.getAll()]);
    const isDone = (entry) => entry.closed && isOld(entry.answered_at);
    const live = [...entries.filter((entry) => !isDone(entry)), ...unsaved];
    const liveIds = new Set(live.map(({ id }) => id));
    for (const entry of entries) if (!liveIds.has(entry.id)) await outbox.delete(entry.key);

    const needed = new Set(live.flatMap(({ data }) => namedFiles(data)));
    for (const upload of queued) {
      if (upload.status === "sent" && isOld(upload.answered_at)) await uploads.delete([upload.project, upload.sha256]);
      else needed.add(upload.sha256);
    }
    for (const sha256 of await files.getAllKeys()) {
      if (!needed.has(sha256) && isOld((await files.get(sha256)).kept_at)) await files.delete(sha256);
    }
  });
  await changed("outbox", "uploads");
}
