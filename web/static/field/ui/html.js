import htm from "../vendor/htm.js";
import { h } from "../vendor/preact.js";

export { useEffect, useErrorBoundary, useLayoutEffect, useMemo, useRef, useState } from "../vendor/hooks.js";

/** Markup as elements. Whatever is put in it stays text. */
export const html = htm.bind(h);
