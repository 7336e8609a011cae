// A keyboard scanner types its text very fast, and ends with Enter.

const LONGEST_GAP_MS = 80;
const SHORTEST = 8;

const handlers = [];
let [typed, last] = ["", 0];

/** The latest handler gets each scan made outside a text box. Returns how to stop. */
export function onWedgeScan(handler) {
  handlers.push(handler);
  return () => handlers.splice(handlers.indexOf(handler), 1);
}

document.addEventListener("keydown", (event) => {
  if (event.target.matches?.("input, textarea")) return;
  if (event.timeStamp - last > LONGEST_GAP_MS) typed = "";
  last = event.timeStamp;
  if (event.key?.length === 1) typed += event.key;
  // Otherwise a space in the text, or its Enter, would press whichever button has the focus.
  if (typed.length >= SHORTEST && [" ", "Enter"].includes(event.key)) event.preventDefault();
  if (event.key !== "Enter") return;
  if (typed.length >= SHORTEST) handlers.at(-1)?.(typed);
  typed = "";
});
