// A draft being edited: the `form` object that every control is given.
import { places, records } from "../data/catalogue.js";
import { keepDraft } from "../data/drafts.js";
import { readBool } from "../rules/scalars.js";
import { stamp } from "../rules/times.js";
import { useEffect, useMemo, useRef, useState } from "../ui/html.js";
import { language } from "../ui/language.js";
import { valueAt, withValue } from "./paths.js";
import { positionIfAllowed } from "./position.js";
import { withPick } from "./registers.js";
import { takeScan } from "./scans.js";
import { survey as surveyOf } from "./survey.js";
import { dayOf, takenNumbers } from "./warnings.js";

/** A carried reading goes when its field stops applying, as the design compaction does with a change of zone. */
function withoutStrays(place, draft) {
  const kind = place.specification.kinds.get(draft.data.kind);
  const conditional = kind.fields.filter((field) => field.when && draft.carried.includes(field.name));
  if (!conditional.length) return draft;
  const { applies } = surveyOf(place, draft.data);
  const strays = conditional.filter((field) => applies(field) === false).map(({ name }) => name);
  const data = Object.fromEntries(Object.entries(draft.data).filter(([name]) => !strays.includes(name)));
  return { ...draft, data, carried: draft.carried.filter((name) => !strays.includes(name)) };
}

/** A choice as the buttons know it: an imported record may say 是 for true. */
function typed(field, value) {
  try {
    return field.type === "bool" ? readBool(value) : String(value).trim();
  } catch {
    return undefined;
  }
}

export function useForm(given, opened) {
  const [draft, setDraft] = useState(() => withoutStrays(given, opened));
  const place = places().get(draft.lot) ?? given; // a correction may move the record
  const [busy, setBusy] = useState(0);
  const [scanFault, setScanFault] = useState(null);
  const live = useRef({ draft, open: true }).current;
  useEffect(() => () => (live.open = false), []);

  /** An untouched form leaves no draft behind. From the first touch it has an address of its own, to survive a reload. */
  function begin() {
    history.replaceState(null, "", `#/drafts/${live.draft.key}`);
    if (live.draft.corrects) return;
    live.draft = { ...live.draft, data: { ...live.draft.data, at: stamp(Date.now(), place.project.zone) } };
    positionIfAllowed().then((position) => position && live.open && !live.draft.data.position && form.set("position", position));
  }

  function revise(change) {
    if (live.ended) return;
    if (!live.draft.touched_at && live.open) begin();
    live.draft = withoutStrays(place, { ...live.draft, ...change(live.draft), touched_at: Date.now() });
    keepDraft(live.draft);
    setDraft(live.draft);
  }

  const edit = (path, change) =>
    revise(({ data, carried }) => ({ data: change(data), carried: carried.filter((name) => name !== path) }));

  const survey = useMemo(() => surveyOf(place, draft.data, draft.timers), [place, draft.data, draft.timers, language]);
  const form = {
    place,
    draft,
    survey,
    busy,
    scanFault,
    typed,
    revise,
    problems: survey.problems,
    day: useMemo(() => dayOf({ place, survey }), [place, survey.readings.at]),
    numbers: useMemo(() => takenNumbers(place, draft), [place, records()]),
    latest: () => live.draft,
    /** Once it is saved or discarded, a late photo or position must not bring the draft back. */
    end: (ended = true) => (live.ended = ended),
    set: (path, value) => edit(path, (data) => withValue(data, path, value)),
    pick: (fields, field, path, no) =>
      edit(path, (data) => withPick(place.project, fields, field, data, path, no, valueAt(data, path))),
    setTimer(path, timer) {
      revise(({ timers: { [path]: _, ...others } }) => ({ timers: timer ? { ...others, [path]: timer } : others }));
    },
    scanned: (text, aimed) => setScanFault(takeScan({ ...form, draft: live.draft }, text, aimed) ?? null),
    async whileBusy(work) {
      setBusy((count) => count + 1);
      await work().finally(() => setBusy((count) => count - 1));
    },
  };
  return form;
}
