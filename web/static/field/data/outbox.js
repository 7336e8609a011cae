// The outbox. What an entry says never changes once it is saved: a correction is a further entry that follows it.
//
// An entry's `status` is `waiting` until the server answers for its id, then `sent`, `conflict` or `refused`.
// `closed` marks one that needs no more attention: the copy of its lot shows it, or a later entry replaces it.
import { stamp } from "../rules/times.js";
import { write } from "./database.js";
import { changed, state } from "./state.js";

const STATUSES = { stored: "sent", duplicate: "sent", conflict: "conflict", refused: "refused" };

export const namedFiles = ({ photos, signature }) =>
  [...(Array.isArray(photos) ? photos.map((photo) => photo?.sha256) : []), signature].filter(
    (sha256) => typeof sha256 === "string",
  );

/** The entry, its files and the end of its draft are one transaction. */
export async function enqueue(draft, parts) {
  const { id, lot, author, base_revision, after } = draft;
  const entry = { id, lot, author, base_revision, after, ...parts, device_time: stamp(), status: "waiting" };
  await write(["outbox", "uploads", "files", "drafts"], async ({ outbox, uploads, files, drafts }) => {
    await outbox.add(entry);
    for (const sha256 of namedFiles(entry.data)) {
      const known = await uploads.get([entry.project, sha256]);
      if (known?.status !== "sent" && (await files.count(sha256))) {
        const authors = [...new Set([...(known?.authors ?? []), author.username])];
        await uploads.put({ project: entry.project, sha256, authors, no: entry.data.no, status: "waiting" });
      }
    }
    const earlier = after && (await outbox.get(after));
    if (earlier?.status === "refused") await outbox.put({ ...earlier, closed: true });
    await drafts.delete(draft.key);
  });
  await changed("outbox", "uploads", "drafts");
  return entry;
}

export const predecessor = (entry) => (entry.after ? state.outbox.find(({ key }) => key === entry.after) : undefined);

/** The revision that an entry edits: the one that its predecessor became, or else the one that that had edited. */
export function baseOf(entry) {
  const earlier = predecessor(entry);
  if (!earlier) return entry.base_revision;
  return earlier.status === "sent" ? earlier.revision : baseOf(earlier);
}

export const waitingFor = (username) =>
  state.outbox.filter((entry) => entry.status === "waiting" && entry.author.username === username);

export const isSendable = (entry) => predecessor(entry)?.status !== "waiting";

function outcome(entry, result) {
  // A repeat is answered with the record's latest revision, which may be somebody else's later work.
  // To build on that unseen would overwrite it; to build on our own brings the two before a person.
  const own = result.status === "duplicate" ? Math.min(result.revision, (baseOf(entry) ?? 0) + 1) : result.revision;
  const { cause = null, reasons = [] } = result;
  const status = STATUSES[result.status];
  const isOwnVerdict = status === "sent" && own === result.revision;
  return { status, revision: own ?? null, cause, reasons, ...(isOwnVerdict && { verdict: result.verdict }) };
}

/** Returns how many were acknowledged: only a result that names an entry's id counts. */
export async function acknowledge(entries, results) {
  const answered = entries
    .map((entry, position) => [entry, results?.[position]])
    .filter(([entry, result]) => result?.id === entry.id && result.status in STATUSES);
  const followed = new Set(state.outbox.map((entry) => entry.after));
  await write(["outbox"], async ({ outbox }) => {
    for (const [entry, result] of answered) {
      const stored = await outbox.get(entry.key);
      const closed = result.status === "refused" && followed.has(entry.key);
      if (stored?.status !== "waiting") continue; // another tab was quicker
      await outbox.put({ ...stored, ...outcome(entry, result), closed, answered_at: Date.now() });
    }
  });
  await changed("outbox");
  return answered.length;
}

export async function amend(store, rows, parts) {
  if (!rows.length) return;
  await write([store], async (stores) => {
    for (const row of rows) {
      const stored = await stores[store].get(row.key ?? [row.project, row.sha256]);
      if (stored) await stores[store].put({ ...stored, ...parts });
    }
  });
  await changed(store);
}

/** For a server that was put back to a backup. It knows a repeat of whatever it still has. */
export async function sendAgain(username) {
  const again = { status: "waiting", closed: false };
  const isSent = ({ status }) => status === "sent";
  await amend("outbox", state.outbox.filter((entry) => isSent(entry) && entry.author.username === username), again);
  await amend("uploads", state.uploads.filter((upload) => isSent(upload) && upload.authors.includes(username)), again);
}

export function tally() {
  const open = [...state.outbox, ...state.uploads].filter((item) => !item.closed);
  const count = (status) => open.filter((item) => item.status === status).length;
  return { waiting: count("waiting"), refused: count("refused"), conflict: count("conflict") };
}
