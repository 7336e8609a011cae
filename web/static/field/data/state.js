// What the screens draw from: a copy of the database in memory, and how the link to the server stands.
import { put, read } from "./database.js";

const MIRRORED = ["outbox", "uploads", "drafts", "people", "packs", "lots", "owed", "settings"];

export const state = {
  ...Object.fromEntries(MIRRORED.map((name) => [name, []])),
  link: "unknown", // online, offline, logged_out or failing
  login: null, // the user name that the server knows this browser by
  chosenUnheard: false, // who is recording was chosen while the server could not say who is logged in
  attaching: [], // a draft's key for each photo or signature on its way into it
  syncing: false,
  fresh: false, // the first sync since opening has been tried
  storageFault: null,
  persistent: null,
  offlineReady: false,
  workerRefused: false,
  installPrompt: null,
  update: null, // a service worker that waits to take over
};

/** By key, those that are newer here than in the database. */
export const unwrittenDrafts = new Map();

const withUnwritten = (drafts) => [...drafts.filter(({ key }) => !unwrittenDrafts.has(key)), ...unwrittenDrafts.values()];

const listeners = new Set();
const otherTabs = new BroadcastChannel("pipeqa-field");
otherTabs.onmessage = ({ data: names }) => load(names);

export function subscribe(listener) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function change(parts) {
  Object.assign(state, parts);
  for (const listener of listeners) listener();
}

export async function load(names = MIRRORED) {
  const rows = await read(names, (stores) => Promise.all(names.map((name) => stores[name].getAll())));
  const loaded = Object.fromEntries(names.map((name, position) => [name, rows[position]]));
  change(loaded.drafts ? { ...loaded, drafts: withUnwritten(loaded.drafts) } : loaded);
}

export const announce = (...names) => otherTabs.postMessage(names);

/** Call after writing to these stores. */
export function changed(...names) {
  announce(...names);
  return load(names);
}

export const setting = (name) => state.settings.find((row) => row.name === name)?.value;

export async function remember(name, value) {
  await put("settings", { name, value });
  await changed("settings");
}

/** Whoever is recording. It need not be whoever is logged in. */
export const person = () => state.people.find(({ username }) => username === setting("person"));

/** Runs a write of somebody's work. A failure stays on the screen until one succeeds and no draft is left unwritten. */
export async function guarded(work) {
  try {
    const result = await work();
    if (state.storageFault && !unwrittenDrafts.size) change({ storageFault: null });
    return result;
  } catch (error) {
    change({ storageFault: error?.name ?? "Error" });
    return null;
  }
}
