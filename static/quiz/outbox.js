// Every attempt's picks, kept on the device and sent until the server confirms them. Any page of the site sends.
// A record is {page, title, viewer, ticket, offset, serverTime, fields: {name: {value, at, sent}}}, under its picks' address.

// Whose browser this is. The cookie ends with the sign-in, so it tells even when the server cannot be asked.
export const currentViewer = () => document.cookie.match(/(?:^|; )viewer=(\w+)/)?.[1] ?? "";
export const isViewer = (viewer) => viewer === currentViewer();

const PREFIX = "exambank:attempt:";
const RETRY_MS = 2500;
const BUSY_RETRY_MS = 5000; // well inside the grace after a deadline
const TIMEOUT_MS = 12000;
const KEEP_MS = 30 * 24 * 60 * 60 * 1000;
const BATCH = 200; // well under the number of fields that the server takes in one request
const COMMAND = /^(check|hint|finish)/;

// Announces "sent", "failed", "late", "finished" and "elsewhere", each with the attempt's address in `detail.url`.
export const outbox = new EventTarget();
const unstorable = new Map(); // where storage is off or full
const underWay = new Map();
const retries = new Map();

export function read(url) {
  try {
    return unstorable.get(url) ?? JSON.parse(localStorage.getItem(PREFIX + url));
  } catch {
    return null;
  }
}

export function write(url, record) {
  try {
    localStorage.setItem(PREFIX + url, JSON.stringify(record));
    unstorable.delete(url);
  } catch {
    unstorable.set(url, record);
  }
}

export const isStored = (url) => !unstorable.has(url);
export const unsent = (url) => Object.entries(read(url)?.fields ?? {}).filter(([, field]) => !field.sent);
export const hasUnstoredWork = () => [...unstorable.keys()].some((url) => unsent(url).length);

function addresses() {
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith(PREFIX)).map((key) => key.slice(PREFIX.length));
  } catch {
    return [];
  }
}

const isOthers = (url) => !isViewer(read(url)?.viewer);
export const ownAddresses = () => addresses().filter((url) => !isOthers(url));

function forgetPage(url) {
  const page = read(url)?.page;
  self.caches?.open("attempt-pages").then((cache) => cache.delete(page, { ignoreVary: true }));
}

function forget(url) {
  forgetPage(url);
  if (!unstorable.delete(url)) localStorage.removeItem(PREFIX + url);
}

// Of someone who has signed out, or whose sign-in has ended, only unsent picks stay, and only until they are sent.
function clearOthers(url) {
  if (!read(url) || !isOthers(url) || read(url).page === location.pathname && document.getElementById("quiz")) return;
  if (!unsent(url).length) return forget(url);
  forgetPage(url);
  write(url, { ...read(url), title: "", fields: Object.fromEntries(unsent(url)) });
}

function announce(type, detail) {
  outbox.dispatchEvent(new CustomEvent(type, { detail }));
}

async function post(url, batch) {
  const body = new URLSearchParams({ ticket: read(url).ticket });
  for (const [name, { value, at }] of batch) {
    body.set(name, value);
    body.set(`${name}-at`, at);
  }
  const request = new AbortController();
  const timeout = setTimeout(() => request.abort(), TIMEOUT_MS);
  underWay.set(url, request);
  try {
    const response = await fetch(url, { method: "POST", body, keepalive: true, signal: request.signal });
    return { status: response.status, headers: response.headers, text: await response.text() };
  } catch {
    return { status: 0, headers: new Headers() };
  } finally {
    clearTimeout(timeout);
    underWay.delete(url);
  }
}

// Half to one and a half times the usual pause, so that a room's phones do not all come back at once.
function pauseAfter(status) {
  const usual = status === 404 ? 20 * RETRY_MS : status === 429 || status >= 500 ? BUSY_RETRY_MS : RETRY_MS;
  return usual * (0.5 + Math.random());
}

// `evenIfEmpty` asks only for the server's time.
export async function send(url, evenIfEmpty = false) {
  // Commands last: a finish must not overtake a pick.
  const batch = unsent(url).sort(([a], [b]) => COMMAND.test(a) - COMMAND.test(b)).slice(0, BATCH);
  if (underWay.has(url) || !read(url) || !(batch.length || evenIfEmpty)) return;
  clearTimeout(retries.get(url));
  const { status, headers, text } = await post(url, batch);
  const record = read(url);
  // Even if none counted now: a closing page may have delivered them after this page was made.
  const broughtPicks = batch.some(([name]) => name.startsWith("q"));
  if (Number(headers.get("Late-Picks")) || (broughtPicks && (status === 409 || headers.has("Attempt-Finished"))))
    announce("late", { url });
  // A finished paper may still take picks that were made in time, so every one is offered.
  if (status === 409 && record) {
    for (const [name, { at }] of batch) if (record.fields[name]?.at === at) delete record.fields[name];
    write(url, record);
    if (unsent(url).length) return send(url);
  }
  if (status === 409 || headers.has("Attempt-Finished") || headers.has("Attempt-Deleted") || !record) {
    forget(url);
    return announce("finished", { url });
  }
  // A Wi-Fi sign-in page answers 200 too. Only this header shows that our server has the picks.
  const serverTime = Number(headers.get("Server-Time"));
  if (!serverTime) {
    retries.set(url, setTimeout(send, pauseAfter(status), url));
    return announce("failed", { url });
  }
  for (const [name, { at }] of batch) {
    if (record.fields[name]?.at !== at) continue; // changed again meanwhile
    if (COMMAND.test(name) || status === 400) delete record.fields[name];
    else record.fields[name].sent = true;
  }
  write(url, { ...record, serverTime, offset: serverTime - Date.now() });
  announce("sent", { url, status, headers, text, names: batch.map(([name]) => name) });
  clearOthers(url);
  send(url);
}

export function sendAll() {
  for (const url of new Set([...addresses(), ...unstorable.keys()])) {
    clearOthers(url);
    if (unsent(url).length) send(url);
    else if (Date.now() + read(url)?.offset - read(url)?.serverTime > KEEP_MS) forget(url);
  }
}

addEventListener("online", () => {
  for (const request of underWay.values()) request.abort(); // it was made on the connection that died
  setTimeout(sendAll, 50);
});
document.addEventListener("visibilitychange", sendAll);
addEventListener("storage", ({ key, newValue }) => {
  if (key?.startsWith(PREFIX)) announce(newValue ? "elsewhere" : "finished", { url: key.slice(PREFIX.length) });
});
