const PAGE = 2000; // rows drawn at a time, so that typing stays quick in a large table
const [filter, typed, ordered, outcome, count, more] = ["filter", "ballots", "ordered", "outcome", "count", "more"].map(
  (id) => document.getElementById(id),
);
const body = document.getElementById("rows");
// 012 and (0,1,2) are one ballot, and so are ba and ab.
const plain = (ballot) =>
  /^[a-z]+$/.test(ballot) ? [...ballot].sort().join("") : /^\d+$/.test(ballot) ? [...ballot].join() : ballot.replace(/[()[\]\s]/g, "");
const spellings = new Map([...document.querySelectorAll("#known option")].map(({ value }) => [value, plain(value)]));
const rows = [...body.querySelectorAll("tr")].map((row) => {
  const ballots = row.firstChild.textContent.split(" ");
  return { ballots, keys: ballots.map((ballot) => spellings.get(ballot)), outcome: row.lastChild.textContent };
});
let limit = PAGE;

// The voters who cast the wanted ballots, each voter one of them, or null if the row lacks some.
function casters(row, wanted) {
  const voters = [];
  if (wanted.length > row.keys.length) return null;
  for (const [place, ballot] of wanted.entries()) {
    if (ballot === "*") continue;
    const voter = row.keys.findIndex((key, i) => key === ballot && (ordered?.checked ? i === place : !voters.includes(i)));
    if (voter < 0) return null;
    voters.push(voter);
  }
  return voters;
}

function drawn(row, voters) {
  const line = document.createElement("tr");
  const profile = line.insertCell();
  row.ballots.forEach((ballot, i) => {
    const className = voters.includes(i) ? "matched" : "";
    profile.append(i ? " " : "", Object.assign(document.createElement("span"), { textContent: ballot, className }));
  });
  line.insertCell().textContent = row.outcome;
  return line;
}

function show() {
  const wanted = (typed.value.toLowerCase().match(/[([][^)\]]*[)\]]?|[^\s,;]+/g) ?? []).map(plain);
  const kept = rows
    .filter((row) => !outcome.value || row.outcome === outcome.value)
    .map((row) => [row, casters(row, wanted)])
    .filter(([, voters]) => voters);
  body.replaceChildren(...kept.slice(0, limit).map((each) => drawn(...each)));
  const number = (value) => value.toLocaleString("en");
  more.hidden = kept.length <= limit;
  count.value = `${number(kept.length)} of ${number(rows.length)} rows` + (more.hidden ? "" : `, the first ${number(limit)} shown`);
}

function refilter() {
  limit = PAGE;
  show();
}

filter.addEventListener("input", refilter);
more.addEventListener("click", () => {
  limit += PAGE;
  show();
});
body.addEventListener("click", ({ target }) => {
  if (target.tagName !== "SPAN" || target.className === "matched") return;
  typed.value = `${typed.value} ${target.textContent}`.trim();
  refilter();
});
filter.hidden = false;
show();
