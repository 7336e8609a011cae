// Drafts: what is in a form, kept at every keystroke.
import { write } from "./database.js";
import { announce, change, guarded, state, unwrittenDrafts } from "./state.js";

const RETRY_MS = 5000;

let writing = Promise.resolve();
let retry = null;

async function flush() {
  const drafts = [...unwrittenDrafts.values()];
  if (!drafts.length) return;
  clearTimeout(retry);
  const written = await guarded(async () => {
    await write(["drafts"], (stores) => Promise.all(drafts.map((draft) => stores.drafts.put(draft))));
    for (const draft of drafts) if (unwrittenDrafts.get(draft.key) === draft) unwrittenDrafts.delete(draft.key);
    announce("drafts");
    return true;
  });
  if (!written) retry = setTimeout(writeSoon, RETRY_MS);
}

const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** The keystroke's finding is drawn first. Keystrokes that come during a write share the next one. */
function writeSoon() {
  writing = writing.then(() => unwrittenDrafts.size && nextTask()).then(flush);
}

export const keptDraft = (key) => state.drafts.find((draft) => draft.key === key);

export function keepDraft(draft) {
  state.drafts = [...state.drafts.filter(({ key }) => key !== draft.key), draft];
  unwrittenDrafts.set(draft.key, draft);
  writeSoon();
}

export const draftsWritten = () => writing;

/** Runs `work`, which deletes the draft, in its turn, so that no write can bring it back. Returns whether it did. */
export function endDraft(draft, work) {
  const end = async () => {
    await work();
    unwrittenDrafts.delete(draft.key);
    change({ drafts: state.drafts.filter(({ key }) => key !== draft.key) });
    announce("drafts");
    return true;
  };
  return (writing = writing.then(() => guarded(end)));
}

export const discardDraft = (draft) => endDraft(draft, () => write(["drafts"], ({ drafts }) => drafts.delete(draft.key)));
