// What the screens draw from: a copy of the database in memory, and how the link to the server stands.
import { put, read } from "./database.js";

const MIRRORED = ["outbox", "uploads", "drafts", "people", "packs", "lots", "owed", "settings"];

export const state = {
  ...Object.fromEntries(MIRRORED.map((name) => [name, []])),
  link: "unknown", // online, offline, logged_out or failing
  login: null, // the user name that the server knows this browser by
  syncing: false,
  fresh: false, // the first sync since opening has been tried
  storageFault: null,
  persistent: null,
  offlineReady: false,
  workerRefused: false,
  installPrompt: null,
  update: null, // a service worker that waits to take over
};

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
  change(Object.fromEntries(names.map((name, position) => [name, rows[position]])));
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

/** Runs a write of somebody's work. A failure stays on the screen until a write succeeds. */
export async function guarded(work) {
  try {
    const result = await work();
    if (state.storageFault) change({ storageFault: null });
    return result;
  } catch (error) {
    change({ storageFault: error?.name ?? "Error" });
    return null;
  }
}
