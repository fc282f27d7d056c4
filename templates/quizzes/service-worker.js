{% load static %}// Answers from the network when it can, and otherwise from kept copies of attempts and lessons. A pack needs no network.
// Release {{ release }}: a change here makes phones fetch the offline page afresh.
const PAGES = "attempt-pages";
const LESSONS = "lessons";
const FILES = "files";
const PACK = "pack:"; // then the address of its list
const OFFLINE = "{% url 'quizzes:offline' %}";
const OFFLINE_FILES = ["{% static 'site.css' %}", "{% static 'icon.svg' %}", "{% static 'site.js' %}", "{% static 'taps.js' %}", "{% static 'quiz/outbox.js' %}", "{% static 'quiz/kept.js' %}"];
const ATTEMPT = /\/attempts\/[0-9a-f-]{36}\/$/;
const LESSON = /^\/lessons\/[\w-]+\/$/;
const IN_PACK = /^\/ride\/[0-9a-f-]{36}\//;
const PATIENCE_MS = 4000;

self.addEventListener("install", (event) => {
  self.skipWaiting();
  event.waitUntil(caches.open(FILES).then((cache) => cache.addAll([OFFLINE, ...OFFLINE_FILES])));
});

self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));

self.addEventListener("fetch", (event) => {
  const { request } = event;
  const { pathname } = new URL(request.url);
  if (request.mode !== "navigate") {
    const isFile = pathname.startsWith("{% get_static_prefix %}") || pathname === "{% url 'math-font' %}";
    if (isFile && request.method === "GET") event.respondWith(file(event, pathname));
  } else if (request.method === "GET") {
    event.respondWith(page(event, pathname).catch(() => caches.match(OFFLINE)));
  } else if (ATTEMPT.test(pathname)) {
    event.respondWith(fetch(request).catch(() => caches.match(OFFLINE)));
  } else if (pathname.endsWith("/logout/") || pathname.endsWith("/accounts/delete/")) {
    // The next person to hold this phone must not find them.
    event.waitUntil(packs().then((names) => Promise.all([PAGES, LESSONS, ...names].map((name) => caches.delete(name)))));
  }
});

const packs = async () => (await caches.keys().catch(() => [])).filter((name) => name.startsWith(PACK));

async function fromPack(cacheName, path) {
  const kept = await caches.match(path, { cacheName, ignoreVary: true }).catch(() => undefined);
  if (!kept?.headers.has("Kept-Compressed")) return kept;
  return new Response(kept.body.pipeThrough(new DecompressionStream("gzip")), { headers: kept.headers });
}

// The address of the newest pack whose download was completed.
async function heldPack() {
  for (const cacheName of (await packs()).reverse()) {
    if (await caches.match(cacheName.slice(PACK.length), { cacheName, ignoreVary: true })) return cacheName.slice(PACK.length);
  }
}

async function page(event, path) {
  if (ATTEMPT.test(path)) return fresh(event, PAGES, path);
  if (LESSON.test(path)) return fresh(event, LESSONS, path);
  if (IN_PACK.test(path)) return (await fromPack(PACK + path.match(IN_PACK)[0], path)) ?? fetch(event.request);
  const pack = path === "{% url 'home' %}" && (await heldPack());
  if (!pack) return fetch(event.request);
  return patiently(fetch(event.request), Response.redirect(pack));
}

// A pack's pages get the scripts that they were downloaded with, whatever release the site is on by now.
async function file(event, path) {
  const client = await self.clients.get(event.clientId);
  const pack = client && new URL(client.url).pathname.match(IN_PACK)?.[0];
  return (pack && (await fromPack(PACK + pack, path))) || fresh(event, FILES, path);
}

// A weak signal hangs rather than fails.
function patiently(response, kept) {
  const slow = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, kept));
  return Promise.race([response.catch(() => kept), slow]);
}

async function fresh(event, name, path) {
  const fetched = fetch(event.request);
  const cache = await caches.open(name).catch(() => null);
  const own = await cache?.match(path, { ignoreVary: true });
  // A pack's copy of a lesson comes first, as one that was read before there was a plan cannot be ticked.
  const pack = (name === LESSONS || (name === FILES && !own)) && (await heldPack());
  const kept = (pack && (await fromPack(PACK + pack, path))) || own;
  const stored = fetched.then((response) => {
    // A redirect or a refusal means that the attempt is finished or is no longer this visitor's, or the lesson is withdrawn.
    if (response.ok && (own || name === PAGES)) event.waitUntil(cache?.put(path, response.clone()));
    else if (!response.ok && name !== FILES && response.status < 500) event.waitUntil(cache?.delete(path));
    return response.status >= 500 && kept ? kept : response;
  });
  if (!kept) return stored;
  event.waitUntil(stored.catch(() => {}));
  // The kept copy lacks a situation that has just been added.
  if (new URL(event.request.url).searchParams.has("added")) return stored.catch(() => kept);
  return patiently(stored, kept);
}
