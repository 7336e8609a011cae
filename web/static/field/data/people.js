// The people who have logged in on this tablet.
import { write } from "./database.js";
import { sha256 } from "./ids.js";
import { dropUnusedCopies } from "./pull.js";
import { changed, remember, setting, state } from "./state.js";

export function choose({ username }) {
  state.chosenUnheard = ["offline", "unknown"].includes(state.link);
  return remember("person", username);
}

/** Tells two logins of one person apart. Before its time and signature, the token is the same throughout a login. */
const markOf = ({ user, csrf_token }) =>
  sha256(new TextEncoder().encode([user.username, ...csrf_token.split(".").slice(0, -2)].join()));

/** Whoever has just logged in is taken to be holding the tablet, unless somebody has said otherwise meanwhile. */
export async function followLogin(session) {
  const mark = await markOf(session);
  const isNew = setting("login") !== mark;
  const follows = !setting("person") || (isNew && !state.chosenUnheard);
  state.chosenUnheard = false;
  if (follows) await remember("person", session.user.username);
  if (isNew) await remember("login", mark);
}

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
