// Rings when a timer of any draft reaches its time, and keeps the screen on through the last minutes.
import { myDrafts } from "../data/catalogue.js";

const AWAKE_MS = 10 * 60_000;

let sound = null;
let awake = null;

/** A browser lets a page make sound only after a tap. */
export function allowSound() {
  sound ??= globalThis.AudioContext && new AudioContext();
  sound?.resume().catch(() => {});
}

function ring() {
  if (navigator.userActivation?.hasBeenActive) navigator.vibrate?.([400, 150, 400, 150, 400]);
  for (const delay of sound ? [0, 0.4, 0.8] : []) {
    const tone = new OscillatorNode(sound, { type: "square", frequency: 1760 });
    tone.connect(sound.destination);
    tone.start(sound.currentTime + delay);
    tone.stop(sound.currentTime + delay + 0.25);
  }
}

function keepAwake(wanted) {
  if (wanted === Boolean(awake)) return;
  awake?.then((lock) => lock?.release());
  awake = wanted ? Promise.resolve(navigator.wakeLock?.request("screen")).catch(() => null) : null;
}

export function watchTimers() {
  let before = Date.now();
  setInterval(() => {
    const now = Date.now();
    const dues = myDrafts().flatMap(({ timers }) => Object.values(timers).flatMap(({ due }) => due ?? []));
    if (dues.some((due) => before < due && due <= now)) ring();
    keepAwake(!document.hidden && dues.some((due) => Math.abs(due - now) < AWAKE_MS));
    before = now;
  }, 500);
}
