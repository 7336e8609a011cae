// Brings the tablet's copies up to date, fetching only the packs and lots that have changed.
import { put, write } from "./database.js";
import { amend } from "./outbox.js";
import { Failure, request } from "./server.js";
import { changed, state } from "./state.js";

// What a lot owes also depends on other lots and on the registers, but it is costly to work out.
const OWED_KEEPS_MS = 10 * 60_000;

const kept = (store, id) => state[store].find((row) => row.id === id);

async function fetchInto(store, wanted) {
  const queue = [...wanted];
  let complete = true;
  async function drain() {
    while (queue.length) {
      const [path, extra] = queue.shift();
      try {
        await put(store, { ...(await request(path)), ...extra });
      } catch (failure) {
        if (!(failure instanceof Failure) || failure.stopsSync) throw failure;
        complete = false;
      }
    }
  }
  try {
    await Promise.all([drain(), drain()]);
  } finally {
    if (wanted.length) await changed(store);
  }
  return complete;
}

/** Returns whether all of it came. `thorough` asks again for what each lot owes if anything has happened. */
export async function pull(thorough) {
  const answered = state.outbox.filter((entry) => !entry.closed && ["sent", "conflict"].includes(entry.status));
  const { user, projects, packs } = await request("/field/snapshot");
  const lots = projects.flatMap((project) => project.lots.map((lot) => ({ ...lot, events: project.events })));

  // A snapshot is kept only with its packs, so that no form opens without its rules.
  const oldPacks = Object.keys(packs).filter((id) => kept("packs", id)?.version !== packs[id]);
  if (!(await fetchInto("packs", oldPacks.map((id) => [`/field/packs/${encodeURIComponent(id)}`])))) return false;
  // A section that is wholly accepted needs no copies: nothing more is numbered in it.
  const inWork = new Set(lots.filter((lot) => lot.state !== "accepted").map(({ section }) => section));
  const isWanted = ({ id, section }) => inWork.has(section) || kept("lots", id) || answered.some(({ lot }) => lot === id);
  const oldLots = lots.filter((lot) => isWanted(lot) && kept("lots", lot.id)?.version !== lot.version);
  const gotLots = await fetchInto("lots", oldLots.map(({ id }) => [`/field/lots/${id}`]));
  await put("people", { ...user, projects, synced_at: Date.now() });
  await changed("people");
  if (gotLots) await closeEntries(answered, new Set(lots.map(({ id }) => id)));

  const oldOwed = lots.filter((lot) => lot.state !== "accepted" && isOwedStale(lot, thorough));
  const asked = oldOwed.map(({ id, version, events }) => [`/field/lots/${id}/owed`, { version, events, at: Date.now() }]);
  const gotOwed = await fetchInto("owed", asked);
  await dropUnusedCopies();
  return gotLots && gotOwed;
}

function isOwedStale(lot, thorough) {
  const owed = kept("owed", lot.id);
  if (owed?.version !== lot.version) return true;
  return owed.events !== lot.events && (thorough || Math.abs(Date.now() - owed.at) > OWED_KEEPS_MS);
}

/** From here on the server's copy speaks for these entries. */
async function closeEntries(answered, lotIds) {
  const seen = answered.filter((entry) => lotIds.has(entry.lot));
  await amend("outbox", seen.filter((entry) => entry.status === "sent"), { closed: true });
  for (const entry of seen.filter(({ status }) => status === "conflict")) {
    const held = kept("lots", entry.lot).held.filter(({ record }) => record === entry.id);
    const own = held.find(({ device_time }) => device_time === entry.device_time) ?? held.at(-1);
    if (held.length && held.every(({ outcome }) => outcome)) {
      await amend("outbox", [entry], { closed: true, outcome: own.outcome, why: own.why });
    }
  }
}

export async function dropUnusedCopies() {
  const used = new Set(state.people.flatMap(({ projects }) => projects.flatMap(({ lots }) => lots.map(({ id }) => id))));
  const unused = state.lots.filter(({ id }) => !used.has(id));
  if (!unused.length) return;
  await write(["lots", "owed"], ({ lots, owed }) =>
    Promise.all(unused.flatMap(({ id }) => [lots.delete(id), owed.delete(id)])),
  );
  await changed("lots", "owed");
}
