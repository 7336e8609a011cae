// Chooses the screen for the address, inside the frame that every screen shares.
import { person, subscribe } from "../data/state.js";
import { onWedgeScan } from "../device/wedge.js";
import { html, useErrorBoundary, useLayoutEffect, useMemo, useState } from "../ui/html.js";
import { t } from "../ui/language.js";
import { Notice } from "../ui/parts.js";
import { currentRoute, go, scanAddress } from "../ui/routes.js";
import { Absent, Welcome } from "./absent.js";
import { Create, Draft, Edit } from "./forms.js";
import { Alerts, RunningTimers, TopBar } from "./frame.js";
import { Home } from "./home.js";
import { Lot } from "./lot.js";
import { Outbox } from "./outbox.js";
import { Record } from "./record.js";
import { Scan } from "./scan.js";
import { Tablet } from "./tablet.js";

const SCREENS = { home: Home, lot: Lot, create: Create, draft: Draft, record: Record, edit: Edit, scan: Scan, outbox: Outbox, tablet: Tablet };
const NEED_NOBODY = ["outbox", "tablet"];

/** A fault in one screen leaves the frame, and so the way to the outbox, standing. */
function Screen({ route }) {
  const [fault] = useErrorBoundary((error) => reportError(error));
  useLayoutEffect(() => {
    scrollTo(0, 0);
    document.querySelector("h1")?.focus({ preventScroll: true });
  }, []);
  if (fault) {
    return html`
      <${Notice} tone="fail" role="alert">
        ${t("此页面出错。草稿和发件箱不受影响，请返回重试；如仍出错，请告知管理员。", "This screen failed. Drafts and the outbox are unharmed. Go back and try again; if it still fails, tell an admin.")}
      <//>`;
  }
  if (!person() && !NEED_NOBODY.includes(route.name)) return html`<${Welcome} />`;
  return html`<${SCREENS[route.name] ?? Absent} parts=${route.parts} query=${route.query} />`;
}

export function App() {
  const [, redraw] = useState();
  const [visit, setVisit] = useState(0);
  useLayoutEffect(() => {
    subscribe(() => redraw({}));
    addEventListener("hashchange", () => setVisit((count) => count + 1));
    onWedgeScan((scanned) => go(scanAddress(scanned)));
  }, []);
  // A form that was opened for one person is never handed to the next.
  const key = `${visit} ${person()?.username}`;
  const route = useMemo(currentRoute, [key]);
  return html`
    <${TopBar} route=${route} />
    <main class="screen-${route.name}">
      <${Alerts} route=${route} />
      <${RunningTimers} />
      <${Screen} key=${key} route=${route} />
    </main>`;
}
