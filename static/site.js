// On every page: send picks left over from any attempt, let the site work offline, copy a link, and let keys scroll.
import "./taps.js";
import { dropOthers, dropPack, heldPack, isWhole, keptLessons, LESSONS, noteLesson, notePackWork } from "./quiz/kept.js";
import { isViewer, outbox, ownAddresses, read, sendAll } from "./quiz/outbox.js";

// After the page's own scripts, which want to hear the replies.
addEventListener("DOMContentLoaded", sendAll);
navigator.serviceWorker?.register(document.body.dataset.serviceWorker).catch(() => {});

// A page that shows scores was drawn before the picks that have only now been sent.
const SHOWS_SCORES = /^\/($|progress\/$|attempts\/.+\/results\/|mock\/.|classes\/)/;
const late = new Set();
outbox.addEventListener("late", ({ detail }) => late.add(detail.url));
outbox.addEventListener("finished", ({ detail }) => late.has(detail.url) && SHOWS_SCORES.test(location.pathname) && location.reload());

const othersDropped = dropOthers().catch(() => {});
const isKept = (page, cacheName) => self.caches?.match(page, { ignoreVary: true, cacheName });
const link = (href, textContent, className = "") => Object.assign(document.createElement("a"), { href, textContent, className });

// A pack's page is for its owner alone. This is checked here because the pack's own scripts may just have been dropped.
async function showIfOwn() {
  const meta = document.querySelector("meta[name=pack]");
  if (!meta || document.body.classList.toggle("own", isViewer(meta.dataset.viewer))) return;
  document.body.hidden = true;
  await Promise.all([othersDropped, dropPack(meta.content).catch(() => {})]);
  if (!document.hidden) location.replace("/");
}

showIfOwn();
addEventListener("pageshow", ({ persisted }) => persisted && showIfOwn());
document.addEventListener("visibilitychange", showIfOwn);

const pack = heldPack();
for (const each of document.querySelectorAll("[data-needs-worker]")) each.hidden ||= !navigator.serviceWorker;
for (const each of document.querySelectorAll("[data-no-worker]")) each.hidden = Boolean(navigator.serviceWorker);
document.querySelectorAll("[data-held-pack]").forEach(async (each) => (await isWhole(pack)) && Object.assign(each, { href: pack.page, hidden: false }));

// The offline page lists what does open.
const keptAttempts = document.getElementById("kept-attempts");
if (keptAttempts) {
  ownAddresses().map(read).forEach(async ({ page, title }) => {
    if (await isKept(page, "attempt-pages")) keptAttempts.prepend(link(page, `Continue ${title}`, "button"));
  });
  const lessons = document.getElementById("kept-lessons");
  keptLessons().forEach(async ([page, title]) => {
    if (!(await isKept(page, LESSONS))) return;
    lessons.querySelector("ul").appendChild(document.createElement("li")).append(link(page, title));
    lessons.hidden = false;
  });
}

async function keepLesson() {
  const [{ keepPage }] = await Promise.all([import("./quiz/keeping.js"), othersDropped]);
  await keepPage("/fonts/math.woff2", caches.open(LESSONS));
  noteLesson(location.pathname, document.querySelector("h1").textContent);
}

if (document.querySelector("article.lesson") && self.caches) addEventListener("load", () => keepLesson().catch(() => {}));
// With a pack, "I have read this" goes by the outbox whenever the page may be a kept copy.
document.querySelector("form[action='/plan/read/']")?.addEventListener("submit", (event) => {
  if (!pack || (navigator.onLine && !document.referrer.includes(pack.page))) return;
  event.preventDefault();
  notePackWork(pack, () => `lesson:${event.submitter.value}`, "1");
  location.assign(pack.page);
});

// The clipboard exists only over HTTPS and on the machine itself.
const copyButton = navigator.clipboard && document.getElementById("copy-link");
copyButton?.removeAttribute("hidden");
copyButton?.addEventListener("click", () => {
  navigator.clipboard.writeText(document.getElementById("share-link").href).then(
    () => (copyButton.textContent = "Copied"),
    () => (copyButton.textContent = "Not copied"),
  );
});

// A formula or table that is wider than the screen scrolls, so the keyboard must be able to reach it.
function reachScrollers() {
  const candidates = document.querySelectorAll(".formula, .table-scroll, .prose p, .prose li, .choice .prose, .mistake");
  const wide = [...candidates].filter((element) => element.scrollWidth > element.clientWidth);
  for (const element of wide) element.tabIndex = 0;
}

new ResizeObserver(reachScrollers).observe(document.body);
document.fonts.addEventListener("loadingdone", reachScrollers);
