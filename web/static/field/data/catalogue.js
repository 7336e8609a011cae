// Projects, lots and records as the current person sees them: the server's copy, with the outbox laid over it.
import { specify } from "../rules/specification.js";
import { person, state } from "./state.js";

/** Worked out again only when one of the things that it depends on has been replaced. */
function derived(sources, work) {
  let [seen, result] = [null, null];
  return () => {
    const now = sources();
    if (!seen?.every((source, position) => source === now[position])) [seen, result] = [now, work(...now)];
    return result;
  };
}

/** Each lot with its `project`, `section` and `specification`, by id. */
export const places = derived(
  () => [person(), state.packs],
  (someone, packs) => {
    const found = new Map();
    for (const project of someone?.projects ?? []) {
      for (const section of project.sections) {
        const pack = packs.find(({ id }) => id === section.standard);
        const specification = derived(() => [], () => specify(pack, section.specification));
        for (const lot of project.lots.filter((each) => each.section === section.id)) {
          const place = { lot, project, section, pack };
          found.set(lot.id, Object.defineProperty(place, "specification", { get: specification }));
        }
      }
    }
    return found;
  },
);

export const isRecording = (lot) => lot.state === "open" || lot.state === "returned";

export const lotCopy = (lotId) => state.lots.find(({ id }) => id === lotId);

/** What the lot owed when the server was last asked. */
export const owedBy = (lotId) => state.owed.find(({ id }) => id === lotId);

/** Every record by id, oldest first. `entry` is the outbox entry that it shows; `conflict` one that the server holds. */
export const records = derived(
  () => [state.lots, state.outbox],
  (lots, outbox) => {
    const found = new Map(lots.flatMap((lot) => lot.records.map((record) => [record.id, { ...record, lot: lot.id }])));
    for (const entry of outbox.filter(({ closed }) => !closed)) {
      const known = found.get(entry.id);
      if (entry.status === "sent" && known?.revision >= entry.revision) continue;
      if (entry.status === "conflict" && known?.revision) {
        found.set(entry.id, { ...known, entry: undefined, ...known.stored, conflict: entry });
        continue;
      }
      const { id, lot, data, verdict, author } = entry;
      const stored = known?.stored ?? (known?.revision && known);
      const conflict = entry.status === "conflict" ? entry : known?.conflict;
      found.set(id, { id, lot, data, verdict, author, revision: known?.revision, stored, entry, conflict });
    }
    return found;
  },
);

const byLot = derived(
  () => [records()],
  (all) => {
    const lists = new Map();
    for (const record of all.values()) (lists.get(record.lot) ?? lists.set(record.lot, []).get(record.lot)).push(record);
    return lists;
  },
);

export const recordsIn = (lotId) => byLot().get(lotId) ?? [];

export const lotsOf = (section) => [...places().values()].filter((place) => place.section === section).map(({ lot }) => lot);

export const liveRecordsOf = (section) => lotsOf(section).flatMap(({ id }) => recordsIn(id).filter(({ voided }) => !voided));

/** The section's records by the number that each reworks. */
export function reworksIn(section) {
  const reworks = liveRecordsOf(section).filter(({ data }) => data.reworks);
  return new Map(reworks.map((record) => [String(record.data.reworks).trim(), record]));
}

/** Numbers in use in the section by records other than `exceptId`, those of accepted lots included. */
export function numbersIn(section, exceptId) {
  const live = liveRecordsOf(section).filter(({ id }) => id !== exceptId);
  const accepted = lotsOf(section).flatMap(({ id }) => lotCopy(id)?.numbers ?? []);
  return new Set([...live.map(({ data }) => String(data.no).trim()), ...accepted]);
}

export const myDrafts = () => state.drafts.filter(({ author }) => author.username === person()?.username);
