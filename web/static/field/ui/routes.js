// Addresses after the #. The office pages link to them, so they must last.

const PATTERNS = {
  home: /^\/?$/,
  lot: /^\/lots\/([^/]+)$/,
  create: /^\/lots\/([^/]+)\/new\/([^/]+)$/,
  draft: /^\/drafts\/([^/]+)$/,
  record: /^\/records\/([^/]+)$/,
  edit: /^\/records\/([^/]+)\/edit$/,
  scan: /^\/scan(?:\/(.*))?$/,
  outbox: /^\/outbox$/,
  tablet: /^\/tablet$/,
};

function decoded(part = "") {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

export function currentRoute() {
  const [path, query] = location.hash.slice(1).split("?");
  const name = Object.keys(PATTERNS).find((key) => PATTERNS[key].test(path));
  const parts = name ? PATTERNS[name].exec(path).slice(1).map((part) => decoded(part)) : [];
  return { name, parts, query: new URLSearchParams(query) };
}

export const go = (address) => (location.hash = address);

/** Leaves no step in the history, so that Back never reopens a form that was saved. */
export const goInstead = (address) => location.replace(address);

export const loginAddress = () => `/login?next=${encodeURIComponent(location.pathname + location.hash)}`;

export const officeAddress = (project, path) => `/projects/${encodeURIComponent(project.code)}/${path}`;

export const scanAddress = (scanned) => `#/scan/${encodeURIComponent(scanned)}`;
