// Sends the logged-in person's entries, and then their files.
import { stamp } from "../rules/times.js";
import { read } from "./database.js";
import { acknowledge, amend, baseOf, isSendable, waitingFor } from "./outbox.js";
import { Failure, send } from "./server.js";
import { state } from "./state.js";

const BATCH = 25; // small, so that a short spell of signal gets something through

export function asItem(entry) {
  const { id, lot, data, reason, device_time, pack_version } = entry;
  return { id, lot, data, reason, device_time, pack_version, base_revision: baseOf(entry) };
}

const isRefusal = (failure) => failure.status >= 400 && failure.status < 500;

const reasonsOf = ({ problems, message }) => (problems.length ? problems : [{ field: "", message }]);

/** Returns whether everything had an answer. What had none stays waiting. */
export async function pushRecords(session) {
  const tried = new Set();
  let complete = true;
  for (;;) {
    const ready = waitingFor(session.user.username).filter((entry) => isSendable(entry) && !tried.has(entry.key));
    const batch = ready.slice(0, BATCH);
    if (!batch.length) return complete;
    for (const entry of batch) tried.add(entry.key);
    complete = (await pushBatch(session, batch)) && complete;
  }
}

async function pushBatch(session, batch) {
  const body = JSON.stringify({ records: batch.map(asItem), sent_at: stamp() });
  try {
    const { results } = await send(session, "POST", "/sync", body, "application/json");
    return (await acknowledge(batch, results)) === batch.length;
  } catch (failure) {
    if (!(failure instanceof Failure) || failure.stopsSync) throw failure;
    if (batch.length > 1) {
      // One entry may have spoilt the request, and must not hold up the rest.
      const answers = [];
      for (const entry of batch) answers.push(await pushBatch(session, [entry]));
      return answers.every(Boolean);
    }
    if (isRefusal(failure)) await acknowledge(batch, [{ id: batch[0].id, status: "refused", reasons: reasonsOf(failure) }]);
    return isRefusal(failure);
  }
}

/** Photos can take many minutes, so they give way whenever `isCalledOff`: a new record may be waiting. */
export async function pushFiles(session, isCalledOff) {
  const mine = state.uploads.filter(({ status, authors }) => status === "waiting" && authors.includes(session.user.username));
  let complete = true;
  for (const upload of mine) {
    complete = (await pushFile(session, upload)) && complete;
    if (isCalledOff()) break;
  }
  return complete;
}

async function pushFile(session, upload) {
  const file = await read(["files"], ({ files }) => files.get(upload.sha256));
  const path = `/projects/${encodeURIComponent(upload.project)}/files/${upload.sha256}`;
  try {
    const { sha256 } = await send(session, "PUT", path, file?.bytes, file?.type);
    if (sha256 === upload.sha256) await amend("uploads", [upload], { status: "sent", answered_at: Date.now() });
    return sha256 === upload.sha256;
  } catch (failure) {
    if (!(failure instanceof Failure) || failure.stopsSync) throw failure;
    if (isRefusal(failure)) await amend("uploads", [upload], { status: "refused", reasons: reasonsOf(failure) });
    return isRefusal(failure);
  }
}
