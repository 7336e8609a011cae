// The service worker, updates of the app, and storage that the browser will not clear by itself.
import { draftsWritten } from "../data/drafts.js";
import { change, state } from "../data/state.js";

const CHECK_EVERY_MS = 30 * 60_000;

export async function askToPersist() {
  change({ persistent: (await navigator.storage?.persist?.().catch(() => false)) ?? false });
}

export const applyUpdate = () => state.update.postMessage("take over");

export async function install() {
  addEventListener("beforeinstallprompt", (event) => change({ installPrompt: event }));
  const workers = navigator.serviceWorker;
  if (!workers) return;
  let controlled = Boolean(workers.controller);
  workers.addEventListener("controllerchange", async () => {
    if (controlled && !state.storageFault) await draftsWritten().then(() => location.reload());
    controlled = true;
  });
  workers.ready.then(() => change({ offlineReady: true }));

  // This fails with no signal, which is no matter, and under a certificate that the tablet does not trust.
  const registration = await workers.register("worker.js").catch(() => workers.getRegistration());
  if (!registration) return change({ workerRefused: true });
  const offer = () => change({ update: registration.active && registration.waiting });
  const watch = () => registration.installing?.addEventListener("statechange", offer);
  registration.addEventListener("updatefound", watch);
  watch();
  offer();
  const check = () => registration.update().catch(() => {});
  addEventListener("online", check);
  setInterval(check, CHECK_EVERY_MS);
}
