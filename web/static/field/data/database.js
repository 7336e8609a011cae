// The tablet's database. Later releases must open it as it is: see "Stored formats" in docs/field-app.md.
import { openDB } from "../vendor/idb.js";

const [NAME, VERSION] = ["pipeqa-field", 1];
const STORES = {
  // What exists only here until it is sent.
  outbox: { keyPath: "key", autoIncrement: true },
  uploads: { keyPath: ["project", "sha256"] },
  files: { keyPath: "sha256" },
  drafts: { keyPath: "key" },
  // Copies of what the server has.
  people: { keyPath: "username" },
  packs: { keyPath: "id" },
  lots: { keyPath: "id" },
  owed: { keyPath: "id" },
  settings: { keyPath: "name" },
};

let opening = null;

function open() {
  const forget = () => (opening = null);
  opening ??= openDB(NAME, VERSION, {
    upgrade(database, from) {
      if (from < 1) for (const [name, options] of Object.entries(STORES)) database.createObjectStore(name, options);
    },
    blocking(_, __, event) {
      event.target.close(); // a newer release is waiting in another tab
      forget();
    },
    terminated: forget,
  });
  return opening;
}

async function once(names, mode, work, durability) {
  const transaction = (await open()).transaction(names, mode, { durability });
  const done = transaction.done;
  done.catch(() => {});
  try {
    const result = await work(Object.fromEntries(names.map((name) => [name, transaction.objectStore(name)])));
    await done;
    return result;
  } catch (error) {
    try {
      transaction.abort();
    } catch {
      // it has aborted by itself
    }
    throw error;
  }
}

/** iOS closes the connection of a page in the background without a word, so a failure earns one fresh try. */
async function transact(...request) {
  try {
    return await once(...request);
  } catch {
    opening?.then((database) => database.close()).catch(() => {});
    opening = null;
    return once(...request);
  }
}

export const read = (names, work) => transact(names, "readonly", work, "default");

/** All or nothing, and on the disk when the promise resolves. */
export const write = (names, work) => transact(names, "readwrite", work, "strict");

export const put = (name, value) => write([name], (stores) => stores[name].put(value));
