// Joins an attempt's form to the outbox: each pick is queued as it is made, and the dock says whether it is saved.
import { questionInView } from "./attention.js";
import { dropKeptPage, keepPage } from "./keeping.js";
import { isStored, isViewer, outbox, read, send, unsent, write } from "./outbox.js";

export const form = document.getElementById("quiz");
export const url = form.dataset.picksUrl;
const saveState = document.getElementById("save-state");
const isInPack = Boolean(document.querySelector("meta[name=pack]")); // then it is kept already, and site.js guards it
const SAVED_FIELD = /^(q|flag)(\d+)$/;
const LONGEST_THOUGHT_S = 30 * 60;
const GLANCE_S = 2;
const TYPING_PAUSE_MS = 500;
let nextSend;
let isFailing = false;
let isFinished = false;
let attended; // the question in view, to which `uncharged` seconds are owed
let uncharged = 0;

export const serverNow = () => Date.now() + (read(url)?.offset ?? 0);
export const questionOf = (number) => document.getElementById(`question-${number}`);
export const isOffline = () => isFailing || !navigator.onLine;

export function on(type, listener) {
  outbox.addEventListener(type, ({ detail }) => detail.url === url && listener(detail));
}

function open() {
  const record = read(url) ?? { fields: {}, serverTime: 0 };
  const drawnAt = Number(form.dataset.now);
  // An older page is the kept copy, which says nothing of the time now.
  if (drawnAt > record.serverTime) {
    const age = performance.now() - (performance.getEntriesByType("navigation")[0]?.responseStart ?? 0);
    Object.assign(record, { serverTime: drawnAt, offset: Math.round(drawnAt + age - Date.now()) });
  }
  const { title, viewer } = form.dataset;
  write(url, { ...record, page: location.pathname, title, viewer, ticket: form.elements.ticket.value });
}

function stampInPage(name) {
  const [, kind, number] = name.match(SAVED_FIELD) ?? [];
  return Number(questionOf(number)?.dataset[`${kind}At`] ?? 0);
}

// The stamp is above any that this device knows for the field, whatever its clock has done.
function note(name, value) {
  if (isFinished) return;
  if (!read(url)) open();
  const record = read(url);
  const at = Math.max(serverNow(), record.serverTime, (record.fields[name]?.at ?? 0) + 1, stampInPage(name) + 1);
  record.fields[name] = { value, at };
  write(url, record);
}

export function queue(name, value, delay = 0) {
  if (isFinished) return;
  if (name === "finish") chargeAttended();
  note(name, value);
  showState();
  clearTimeout(nextSend);
  nextSend = setTimeout(send, delay, url);
}

const charged = ({ dataset }) => Math.max(Number(dataset.seconds), Number(read(url)?.fields[`seconds${dataset.number}`]?.value ?? 0));
export const secondsOn = (question) => charged(question) + (question.id === attended?.id ? uncharged : 0);

// A pick shows which of the questions on screen was being worked on. The time goes out with the next save.
export function chargeTime(question) {
  note(`seconds${question.dataset.number}`, charged(question) + Math.min(uncharged, LONGEST_THOUGHT_S));
  uncharged = 0;
}

function chargeAttended() {
  if (attended && uncharged >= GLANCE_S) chargeTime(attended);
}

function countSecond() {
  if (document.hidden) return;
  const question = questionInView(form);
  if (question?.id !== attended?.id) chargeAttended();
  attended = question;
  if (question) uncharged++;
}

function queueInput(input) {
  if (!SAVED_FIELD.test(input.name)) return;
  if (input.type !== "checkbox") chargeTime(input.closest(".question"));
  queue(input.name, input.type === "checkbox" && !input.checked ? "" : input.value, input.type === "text" ? TYPING_PAUSE_MS : 0);
  form.dispatchEvent(new Event("picks"));
}

// Shows the picks that this device knows to be newer than the page's.
export function restore() {
  for (const [name, { value, at }] of Object.entries(read(url)?.fields ?? {})) {
    if (!SAVED_FIELD.test(name) || at < stampInPage(name)) continue;
    for (const input of form.querySelectorAll(`input[name=${name}]`)) {
      if (input.type !== "text") input.checked = input.value === value;
      else if (input.value !== value) input.value = value;
    }
  }
  form.dispatchEvent(new Event("picks"));
}

export function say(text, isTrouble) {
  if (saveState.textContent !== text) saveState.textContent = text;
  saveState.classList.toggle("unsaved", isTrouble);
}

function showState() {
  const isWork = (name) => !name.startsWith("seconds");
  const waiting = unsent(url).map(([name]) => name).filter(isWork);
  if (!waiting.length) say(Object.keys(read(url)?.fields ?? {}).some(isWork) ? "Saved" : "", false);
  else if (!isFailing) say("Saving…", false);
  else if (!isStored(url)) say("Not saved yet: keep this page open", true);
  else if (document.querySelector("meta[name=pack]")) say("Kept here until there is a signal", false);
  else if (form.dataset.kind === "exam") say("Not saved yet: get online before time is up", true);
  else if (waiting.includes("finish")) say("Not saved yet: finishes once online", true);
  else say("Not saved yet: kept on device", true);
  for (const question of form.querySelectorAll("fieldset.question")) {
    question.classList.toggle("unsent", isFailing && waiting.includes(`q${question.dataset.number}`));
  }
}

function showProgress() {
  const progress = form.querySelector("progress");
  if (!progress) return;
  progress.value = form.querySelectorAll("[type=radio]:checked").length;
  document.getElementById("answered").textContent = progress.value;
}

on("sent", ({ status, text }) => {
  isFailing = false;
  if (status === 400) say(text, true);
  else showState();
});
on("failed", () => {
  isFailing = true;
  showState();
});
on("elsewhere", () => {
  restore();
  showState();
});
on("finished", () => {
  if (!isFinished) location.replace(form.dataset.endingUrl ?? `${location.pathname}results/`);
  isFinished = true;
});

form.addEventListener("picks", showProgress);
form.addEventListener("input", ({ target }) => queueInput(target));
form.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && ["radio", "checkbox"].includes(event.target.type)) {
    event.preventDefault();
    event.target.click();
  }
});
// On the document, so that the form's own listeners can object first.
document.addEventListener("submit", (event) => {
  if (event.target !== form || event.defaultPrevented) return;
  if (event.submitter?.name === "again") return;
  event.preventDefault();
  if (event.submitter?.name === "finish") queue("finish", "now");
});
setInterval(countSecond, 1000);
document.addEventListener("visibilitychange", () => {
  chargeAttended();
  send(url);
});

// A kept copy is for its owner alone, and only while they are signed in. Their unsent picks stay in the outbox.
async function shutOutOthers() {
  if (isInPack || isViewer(form.dataset.viewer)) return;
  document.body.hidden = true;
  if (await dropKeptPage()) location.reload();
  else document.body.hidden = false;
}
addEventListener("pageshow", ({ persisted }) => persisted && shutOutOthers());

shutOutOthers();
open();
for (const standIn of document.querySelectorAll(".unscripted")) standIn.remove();
// Picks made before this script arrived are newer than any in storage.
const isTouched = (input) => (input.type === "text" ? input.value !== input.defaultValue : input.checked !== input.defaultChecked);
[...form.querySelectorAll(".question input")]
  .filter((input) => isTouched(input) && (input.type !== "radio" || input.checked))
  .forEach(queueInput);
restore();
showState();
const keepForOffline = () => !isInPack && isViewer(form.dataset.viewer) && keepPage(form.dataset.font).catch(() => {});
keepForOffline();
addEventListener("online", keepForOffline);
