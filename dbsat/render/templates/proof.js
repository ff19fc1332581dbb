const { steps, profiles } = JSON.parse(document.getElementById("data").textContent);
const detail = document.getElementById("detail");
const hint = [...detail.children];
const all = (selector) => [...document.querySelectorAll(selector)];

function show(title, sentences, picked, rests) {
  const make = (tag, text) => Object.assign(document.createElement(tag), { textContent: text });
  detail.replaceChildren(...(title ? [make("h2", title), ...sentences.map((text) => make("p", text))] : hint));
  for (const item of all("[data-key]")) {
    item.classList.toggle("picked", picked.has(item.dataset.key));
    item.classList.toggle("rests", rests.has(item.dataset.key));
  }
  for (const edge of all("[data-to]")) {
    edge.classList.toggle("rests", rests.size > 0 && (rests.has(edge.dataset.to) || picked.has(edge.dataset.to)));
  }
}

function selectStep(key) {
  const rests = new Set(steps[key].premises);
  for (const premise of rests) steps[premise].premises.forEach((earlier) => rests.add(earlier));
  show(steps[key].name, steps[key].words, new Set([key]), rests);
}

function selectProfile(profile) {
  const about = Object.keys(steps).filter((key) => steps[key].profile === profile);
  show(`Outcomes missing at ${profile}`, profiles[profile], new Set(about), new Set());
}

document.addEventListener("click", ({ target }) => {
  const profile = target.closest("[data-profile]"), step = target.closest("[data-key]");
  if (profile) return selectProfile(profile.dataset.profile);
  if (!step) return;
  selectStep(step.dataset.key);
  const twin = step.tagName === "TR" ? "svg g.picked" : "tr.picked";
  if (step.tagName !== "TR" || getComputedStyle(detail).position !== "fixed") {
    document.querySelector(twin)?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }
});

document.addEventListener("keydown", (event) => {
  const button = event.target.closest("td button"), node = event.target.closest("svg g");
  if (event.key === "Escape") show("", [], new Set(), new Set());
  if (node && (event.key === "Enter" || event.key === " ")) {
    event.preventDefault();
    selectStep(node.dataset.key);
  }
  if (button && (event.key === "ArrowDown" || event.key === "ArrowUp")) {
    const column = all(button.dataset.profile ? "button[data-profile]" : "td button:not([data-profile])");
    const next = column[column.indexOf(button) + (event.key === "ArrowDown" ? 1 : -1)];
    event.preventDefault();
    next?.click();
    next?.focus();
  }
});
