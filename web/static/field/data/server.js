// Requests to the server.

/** `status` is 0 when no answer of ours came back: no signal, a cut, or a Wi-Fi's own login page. */
export class Failure extends Error {
  constructor(status, answer = {}) {
    super(answer.message ?? "");
    Object.assign(this, { status, code: answer.error, problems: answer.problems ?? [] });
  }

  /** Whether every other request would fail alike. */
  get stopsSync() {
    return [0, 401, 429, 502, 503, 504].includes(this.status) || this.code === "csrf";
  }
}

export async function request(path, { seconds = 60, ...options } = {}) {
  const cutter = new AbortController();
  const timer = setTimeout(() => cutter.abort(), seconds * 1000);
  let response, answer;
  try {
    response = await fetch(`/api/v1${path}`, { ...options, redirect: "error", signal: cutter.signal });
    answer = await response.json();
  } catch {
    // A proxy refuses a large body with a page of its own.
    throw new Failure(response?.status === 413 || response?.status >= 500 ? response.status : 0);
  } finally {
    clearTimeout(timer);
  }
  if (!response.ok) throw new Failure(response.status, answer);
  return answer;
}

/** The token dies with the login that it came from, so nothing can arrive under the next person's name. */
export const send = (session, method, path, body, type) =>
  request(path, { method, body, seconds: 180, headers: { "Content-Type": type, "X-CSRFToken": session.csrf_token } });
