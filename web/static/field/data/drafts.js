// Drafts: what is in a form, kept at every keystroke.
import { write } from "./database.js";
import { announce, change, guarded, state } from "./state.js";

const unwritten = new Map();
let writing = Promise.resolve();

function flush() {
  const drafts = [...unwritten.values()];
  unwritten.clear();
  if (!drafts.length) return null;
  return guarded(async () => {
    await write(["drafts"], (stores) => Promise.all(drafts.map((draft) => stores.drafts.put(draft))));
    announce("drafts");
  });
}

const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** The keystroke's finding is drawn first. Keystrokes that come during a write share the next one. */
export function keepDraft(draft) {
  state.drafts = [...state.drafts.filter(({ key }) => key !== draft.key), draft];
  unwritten.set(draft.key, draft);
  writing = writing.then(() => unwritten.size && nextTask()).then(flush);
}

export const draftsWritten = () => writing;

export async function discardDraft(draft) {
  await writing;
  await guarded(() => write(["drafts"], ({ drafts }) => drafts.delete(draft.key)));
  change({ drafts: state.drafts.filter(({ key }) => key !== draft.key) });
  announce("drafts");
}
