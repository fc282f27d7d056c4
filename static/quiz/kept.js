// What this device keeps for study with no signal: one pack, and the lessons that were read. Both are one viewer's.
import { currentViewer, read, send, write } from "./outbox.js";

export const PACK = "pack:"; // then the pack's address. The service worker knows both names.
export const LESSONS = "lessons";
const KEY = "exambank:kept";

// {viewer, pack: {page, viewer, ticket, serverTime, offset}, lessons: {address: title}}
function kept() {
  try {
    return JSON.parse(localStorage.getItem(KEY)) ?? {};
  } catch {
    return {};
  }
}

const keep = (changes) => localStorage.setItem(KEY, JSON.stringify({ ...kept(), ...changes, viewer: currentViewer() }));
const isOwn = () => !kept().viewer || kept().viewer === currentViewer(); // someone with no work yet may have begun some

export const heldPack = () => (isOwn() ? kept().pack : undefined);
export const holdPack = (pack) => keep({ pack });
export const keptLessons = () => Object.entries((isOwn() && kept().lessons) || {});
export const noteLesson = (address, title) => keep({ lessons: { ...kept().lessons, [address]: title } });

// Its list is kept last, and a browser that is short of room may have cleared it since.
export const isWhole = async (pack) => Boolean(pack && (await self.caches?.match(pack.page, { cacheName: PACK + pack.page, ignoreVary: true })));

export async function dropPack(page) {
  if (heldPack()?.page === page) holdPack(undefined);
  await self.caches?.delete(PACK + page);
}

// Their unsent work is in the outbox, and stays there until it is sent.
export async function dropOthers() {
  if (isOwn()) return kept().viewer === "" && currentViewer() && keep({});
  for (const name of (await self.caches?.keys()) ?? []) if (name === LESSONS || name.startsWith(PACK)) await caches.delete(name);
  localStorage.removeItem(KEY);
}

export const workAddress = (page) => `${page}work/`;

// A kept page cannot tell the time, so its record starts from the clock as it was checked at the download.
export function withPackClock(record) {
  const { serverTime = 0, offset = 0 } = heldPack() ?? {};
  return record.serverTime > serverTime ? record : { ...record, serverTime, offset };
}

// Queues a lesson that was read, or a card's review. `nameAt` gives the field's name from its time.
export function notePackWork({ page, viewer, ticket }, nameAt, value) {
  const url = workAddress(page);
  const record = withPackClock(read(url) ?? { page, title: "", viewer, ticket, serverTime: 0, fields: {} });
  const at = Math.max(Date.now() + record.offset, record.serverTime, ...Object.values(record.fields).map((field) => field.at + 1));
  record.fields[nameAt(at)] = { value, at };
  write(url, record);
  send(url);
}

export function reviewedCards({ page }) {
  return new Set(Object.keys(read(workAddress(page))?.fields ?? {}).map((name) => name.match(/^card:\d+:(.+)/)?.[1]));
}
