// Getting about a timed paper: the grid of questions and the keys.
import { isBlank } from "./attention.js";
import { goTo } from "./blanks.js";
import { form } from "./picks.js";

const questions = [...form.querySelectorAll("fieldset.question")];
const grid = document.getElementById("navigator");
const cells = [...grid.querySelectorAll("a")];
const flagOf = (question) => question.querySelector("[type=checkbox]");

const dialog = Object.assign(document.createElement("dialog"), { className: "navigating" });
dialog.setAttribute("aria-label", "Questions");
dialog.innerHTML = `<p class="actions"><a class="button secondary" href="#end">To the end</a><button type="button">Close</button></p>`;
dialog.prepend(grid);
document.body.append(dialog);
document.querySelector(".keys").hidden = false;

// The one in focus while it is on screen, and otherwise the first whose choices are still below the top.
function current() {
  const focused = document.activeElement.closest("fieldset.question");
  const box = focused?.getBoundingClientRect();
  if (box && box.bottom > 0 && box.top < innerHeight) return focused;
  return questions.find((question) => question.getBoundingClientRect().top > -40) ?? questions.at(-1);
}

function showGrid() {
  questions.forEach((question, index) => {
    const states = [isBlank(question) ? "blank" : "answered", ...(flagOf(question).checked ? ["flagged"] : [])];
    cells[index].className = states.join(" ");
    cells[index].setAttribute("aria-label", `Question ${index + 1}: ${states.join(", ")}`);
  });
}

function openGrid() {
  const here = cells[questions.indexOf(current())];
  dialog.showModal();
  here.focus();
}

function act(key) {
  const question = current();
  const choice = question.querySelectorAll("[type=radio]")[Math.max("abcde".indexOf(key), "12345".indexOf(key))];
  const step = { n: 1, p: -1 }[key];
  if (key === "q") openGrid();
  else if (step) goTo(questions[questions.indexOf(question) + (question.contains(document.activeElement) ? step : 0)]);
  else if (choice || key === "f") {
    goTo(question);
    (choice ?? flagOf(question)).click();
  } else return false;
  return true;
}

document.getElementById("open-navigator").addEventListener("click", (event) => {
  event.preventDefault();
  openGrid();
});
dialog.addEventListener("click", (event) => {
  const cell = cells.indexOf(event.target);
  if (event.target === dialog || event.target.closest("a, button")) dialog.close();
  if (cell < 0) return;
  event.preventDefault();
  goTo(questions[cell]);
});
document.addEventListener("keydown", (event) => {
  const isPlain = event.key.length === 1 && !(event.ctrlKey || event.metaKey || event.altKey || dialog.open);
  if (isPlain && act(event.key.toLowerCase())) event.preventDefault();
});
form.addEventListener("picks", showGrid);
showGrid();
