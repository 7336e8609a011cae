// The service worker. The server puts RELEASE above this line. It keeps files only, and never opens the outbox.

const PREFIX = "pipeqa-field-";
const CACHE = PREFIX + RELEASE.version;

async function install() {
  const cache = await caches.open(CACHE);
  await cache.addAll([RELEASE.shell, ...RELEASE.files]);
  // The server may have been upgraded in between, and then its page names files that are not here.
  const page = await (await cache.match(RELEASE.shell, { ignoreVary: true })).text();
  if (!page.includes(RELEASE.version)) throw new Error("the release changed while it was being kept");
  // The scanner is most of the bytes, so the app must not depend on it. It is fetched again when wanted.
  await cache.addAll(RELEASE.scanner).catch(() => {});
}

async function activate() {
  const others = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  // One of them may be a still newer release's, which will clear up when its turn comes.
  if (!registration.installing && !registration.waiting) await Promise.all(others.map((name) => caches.delete(name)));
  await clients.claim();
}

async function answer(request, path) {
  const kept = await caches.match(path, { cacheName: CACHE, ignoreVary: true });
  if (kept) return kept;
  const response = await fetch(request);
  if (response.ok && path !== RELEASE.shell) await (await caches.open(CACHE)).put(path, response.clone());
  return response;
}

const KEPT = new Set([RELEASE.shell, ...RELEASE.files, ...RELEASE.scanner]);

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("message", (event) => event.data === "take over" && self.skipWaiting());
self.addEventListener("fetch", (event) => {
  const { pathname } = new URL(event.request.url);
  if (event.request.method === "GET" && KEPT.has(pathname)) event.respondWith(answer(event.request, pathname));
});
