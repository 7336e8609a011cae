// When to talk to the server: on opening, on saving, when the signal returns, and at growing intervals after a failure.
import { followLogin } from "./people.js";
import { pull } from "./pull.js";
import { pushFiles, pushRecords } from "./push.js";
import { Failure, request } from "./server.js";
import { change, load, state } from "./state.js";
import { tidy } from "./tidy.js";

const [FIRST_RETRY_S, LONGEST_WAIT_S] = [2, 60];

let running = null;
let again = null;
let timer = null;
let failures = 0;
let tidied = false;

async function exchange(thorough) {
  const session = await request("/field/session", { seconds: 10 });
  if (state.link === "offline") failures = 0; // a signal that comes and goes is worth trying often
  change({ link: "online", login: session.user.username });
  await load(["outbox", "uploads", "settings"]);
  await followLogin(session);
  // The pull comes before the photos, which can take many minutes.
  const steps = [await pushRecords(session), await pull(thorough)];
  change({ fresh: true });
  steps.push(await pushFiles(session, () => again));
  if (!tidied) await tidy();
  tidied = true;
  return steps.every(Boolean) ? "online" : "failing";
}

function linkAfter(failure) {
  if (!(failure instanceof Failure)) console.error(failure);
  return { 0: "offline", 401: "logged_out" }[failure.status] ?? "failing";
}

async function run(thorough) {
  clearTimeout(timer);
  change({ syncing: true });
  const link = await exchange(thorough).catch(linkAfter);
  // Asking more often does not mend a login.
  failures = ["online", "logged_out"].includes(link) ? 0 : failures + 1;
  const wait = failures ? Math.min(FIRST_RETRY_S * 2 ** (failures - 1), LONGEST_WAIT_S) : LONGEST_WAIT_S;
  timer = setTimeout(sync, wait * 1000);
  change({ link, syncing: Boolean(again), fresh: true, ...(link === "logged_out" && { login: null }) });
}

/** One run at a time. A call during a run earns one more, since it may bring something new. */
export function sync(thorough = false) {
  if (!running) return (running = run(thorough).finally(() => (running = null)));
  again ??= running.then(() => {
    again = null;
    return sync(thorough);
  });
  return again;
}

export function startSyncing() {
  addEventListener("online", () => sync());
  addEventListener("offline", () => change({ link: "offline" }));
  document.addEventListener("visibilitychange", () => document.hidden || sync());
  sync(true);
}
