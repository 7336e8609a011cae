// What a form holds when it opens. Only what a pack marks `carry` comes from an earlier record.
import { lotCopy, lotsOf, myDrafts, numbersIn, recordsIn } from "../data/catalogue.js";
import { uuid } from "../data/ids.js";
import { person, state } from "../data/state.js";
import { formatChainage, parseChainage } from "../rules/chainage.js";
import { isBlank } from "../rules/records.js";
import { stamp } from "../rules/times.js";
import { t } from "../ui/language.js";
import { withPick } from "./registers.js";

function blankDraft(lot, data, parts) {
  const { username, name } = person();
  const draft = { key: uuid(), id: uuid(), lot, author: { username, name }, data };
  return { ...draft, base_revision: null, after: null, corrects: false, reason: "", carried: [], timers: {}, ...parts };
}

/** The data of the lot's first-time records and drafts of a kind, in the order in which they were made. */
function madeIn(lotId, kindId) {
  const saved = recordsIn(lotId).filter(({ voided }) => !voided);
  const time = ({ data }) => Date.parse(data.at) || 0;
  return [...saved, ...myDrafts().filter((draft) => draft.lot === lotId && !draft.corrects)]
    .filter(({ data }) => data.kind === kindId && !data.reworks)
    .map((made) => [time(made), made.data])
    .sort(([first], [second]) => first - second)
    .map(([, data]) => data);
}

function latestInSection({ section }, kindId) {
  const lasts = lotsOf(section).flatMap(({ id }) => madeIn(id, kindId).at(-1) ?? lotCopy(id)?.latest[kindId] ?? []);
  return lasts.sort((first, second) => (Date.parse(first.at) || 0) - (Date.parse(second.at) || 0)).at(-1);
}

function following(no) {
  const match = /^(.*?)(\d{1,12})(\D*)$/s.exec(no);
  return match ? match[1] + String(Number(match[2]) + 1).padStart(match[2].length, "0") + match[3] : `${no}-2`;
}

function firstFree(place, wanted) {
  const taken = new Set([...numbersIn(place.section), ...state.drafts.map(({ data }) => data.no)]);
  let no = wanted;
  while (taken.has(no)) no = following(no);
  return no;
}

function carriedFrom({ project }, kind, earlier) {
  let data = {};
  for (const field of kind.fields.filter(({ carry, name }) => carry && !isBlank(earlier?.[name]))) {
    const value = earlier[field.name];
    data = field.register ? withPick(project, kind.fields, field, data, field.name, value) : { ...data, [field.name]: value };
  }
  return data;
}

/** `labelled` is the number on a label that was scanned. */
export function newDraft(place, kind, labelled = null) {
  const inLot = madeIn(place.lot.id, kind.id).at(-1);
  const last = inLot ?? latestInSection(place, kind.id);
  const carried = carriedFrom(place, kind, last);
  if (!inLot) {
    delete carried.chainage;
    delete carried.location;
  }
  const metres = parseChainage(carried.chainage ?? "");
  if (metres) carried.chainage = formatChainage(metres);
  const no = labelled ?? firstFree(place, last?.no ? String(last.no).trim() : `${kind.prefix}-001`);
  const data = { kind: kind.id, no, at: stamp(Date.now(), place.project.zone), ...carried };
  return blankDraft(place.lot.id, data, { carried: Object.keys(carried) });
}

/** The place and the crew of the original, and none of its readings. */
export function reworkDraft(place, kind, original) {
  const carried = carriedFrom(place, kind, original.data);
  const reworks = String(original.data.no).trim();
  const no = firstFree(place, `${reworks.replace(/-R\d+$/, "")}-R1`);
  const data = { kind: kind.id, no, reworks, at: stamp(Date.now(), place.project.zone), ...carried };
  return blankDraft(place.lot.id, data, { carried: Object.keys(carried) });
}

/** It remembers the version that it began from, so that a change made elsewhere meanwhile is never overwritten. */
export function correctionDraft({ id, lot, data, revision, entry, author }) {
  const onlyRefused = entry?.status === "refused" && !revision;
  const parts = { id, base_revision: revision ?? null, after: entry?.key ?? null, corrects: true, original: data };
  // Nobody's signature goes under what another person wrote. The earlier revision keeps it.
  const kept = author.username === person().username ? data : { ...data, signature: undefined };
  return blankDraft(lot, kept, { ...parts, needs_reason: !onlyRefused });
}

/** A correction that adds the result of examining a drawn joint. */
export function sampleDraft(record, drawn) {
  const draft = correctionDraft(record);
  const reason = t("补填抽检结果：{check}", "Result of a drawn sample: {check}", drawn);
  return { ...draft, reason, data: { ...draft.data, sample_round: String(drawn.round) } };
}

/** Where the next record probably is: at the end of the last stretch, or one more step like the last. */
export function likelyChainage(place, draft) {
  const [before, last] = [null, ...madeIn(place.lot.id, draft.data.kind).filter((data) => data.no !== draft.data.no)].slice(-2);
  const [from, to] = [before, last].map((data) => parseChainage(data?.chainage ?? ""));
  const step = to && (parseChainage(last.length_m ?? "") ?? (from && to.minus(from)));
  const next = step && !step.isZero() && to.plus(step);
  return next && next.gte(place.lot.from) && next.lte(place.lot.to) ? formatChainage(next) : null;
}
