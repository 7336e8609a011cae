// A draft being edited: the `form` object that every control is given.
import { places, records } from "../data/catalogue.js";
import { keepDraft, keptDraft } from "../data/drafts.js";
import { change, state } from "../data/state.js";
import { readBool } from "../rules/scalars.js";
import { stamp } from "../rules/times.js";
import { useLayoutEffect, useMemo, useState } from "../ui/html.js";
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
  const [live] = useState(() => ({ draft: withoutStrays(given, opened), open: true }));
  // Another tab may have changed it, or a photo that was begun before the form was last left.
  const latest = () => (live.draft = keptDraft(live.draft.key) ?? live.draft);
  const draft = latest();
  const place = places().get(draft.lot) ?? given; // a correction may move the record
  const [, redraw] = useState();
  const [scanFault, setScanFault] = useState(null);
  useLayoutEffect(() => () => (live.open = false), []);

  /** An untouched form leaves no draft behind. From the first touch it has an address of its own, to survive a reload. */
  function begin() {
    history.replaceState(null, "", `#/drafts/${live.draft.key}`);
    if (live.draft.corrects) return;
    live.draft = { ...live.draft, data: { ...live.draft.data, at: stamp(Date.now(), place.project.zone) } };
    positionIfAllowed().then((position) => position && live.open && !latest().data.position && form.set("position", position));
  }

  function revise(parts) {
    const endedElsewhere = !live.open && live.draft.touched_at && !keptDraft(live.draft.key);
    if (live.ended || endedElsewhere) return;
    if (!latest().touched_at && live.open) begin();
    live.draft = withoutStrays(place, { ...live.draft, ...parts(live.draft), touched_at: Date.now() });
    keepDraft(live.draft);
    if (!live.open) return change({});
    setScanFault(null);
    redraw({});
  }

  const edit = (path, edited) =>
    revise(({ data, carried }) => ({ data: edited(data), carried: carried.filter((name) => name !== path) }));

  const survey = useMemo(() => surveyOf(place, draft.data, draft.timers), [place, draft.data, draft.timers, language]);
  const form = {
    place,
    draft,
    survey,
    busy: state.attaching.includes(draft.key),
    scanFault,
    typed,
    revise,
    problems: survey.problems,
    day: useMemo(() => dayOf({ place, survey }), [place, survey.readings.at]),
    numbers: useMemo(() => takenNumbers(place, draft), [place, records()]),
    latest,
    /** Once it is saved or discarded, a late photo or position must not bring the draft back. */
    end: (ended = true) => (live.ended = ended),
    set: (path, value) => edit(path, (data) => withValue(data, path, value)),
    pick: (fields, field, path, no) =>
      edit(path, (data) => withPick(place.project, fields, field, data, path, no, valueAt(data, path))),
    setTimer(path, timer) {
      revise(({ timers: { [path]: _, ...others } }) => ({ timers: timer ? { ...others, [path]: timer } : others }));
    },
    scanned: (text, aimed) => setScanFault(takeScan({ ...form, draft: latest() }, text, aimed) ?? null),
    async whileBusy(work) {
      change({ attaching: [...state.attaching, draft.key] });
      await work().finally(() => {
        const own = state.attaching.indexOf(draft.key);
        change({ attaching: state.attaching.filter((_, position) => position !== own) });
      });
    },
  };
  return form;
}
