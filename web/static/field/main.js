// Starts the field app from what the tablet holds, and only then turns to the network.
import { change, load, state } from "./data/state.js";
import { startSyncing } from "./data/sync.js";
import { watchTimers } from "./device/alarms.js";
import { askToPersist, install } from "./device/install.js";
import { App } from "./screens/app.js";
import { html } from "./ui/html.js";
import { markLanguage } from "./ui/language.js";
import { render } from "./vendor/preact.js";

markLanguage();
await load().catch((error) => change({ storageFault: error?.name ?? "Error" }));
render(html`<${App} />`, document.getElementById("app"));
startSyncing();
watchTimers();
install();
askToPersist();

// Leaving would lose what is not yet stored, or an app that cannot open again until the signal returns.
addEventListener("beforeunload", (event) => {
  if (state.storageFault || state.attaching.length || (!state.offlineReady && state.link === "offline")) event.preventDefault();
});
