// The people who have logged in on this tablet.
import { write } from "./database.js";
import { dropUnusedCopies } from "./pull.js";
import { changed, state } from "./state.js";

/** Whether anything of theirs exists only here. */
export function hasWork({ username }) {
  const unsent = [...state.outbox, ...state.uploads].filter(({ status, closed }) => status !== "sent" && !closed);
  return [...unsent, ...state.drafts].some(({ author, authors }) => (authors ?? [author.username]).includes(username));
}

export async function forget({ username }) {
  const next = state.people.find((other) => other.username !== username);
  await write(["people", "settings"], async ({ people, settings }) => {
    await people.delete(username);
    await settings.put({ name: "person", value: next?.username });
  });
  await changed("people", "settings");
  await dropUnusedCopies();
}
