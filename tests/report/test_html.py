"""The pages, in a real browser."""

import json

import nbclient
import nbformat
import pytest
from playwright.sync_api import expect

from pager import lay_out, read
from tests.link.support import build
from tests.support import CASES, SAMPLES, cells

LECTURE = CASES / "six-blocks.json"
HOSTILE = '</script><img src=x onerror="console.error(1)"><!--'


def test_the_layout_page_shows_the_figures_of_the_json(opened, tmp_path):
    page = opened("layout", SAMPLES / "vm.ll", "-m", 512, "--json", tmp_path / "json")
    report = json.loads((tmp_path / "json").read_text())
    before, after = (round(report["crossings"][side]) for side in ("compiler", "after"))
    expect(page.locator("#headline")).to_contain_text(f"{before:,} → {after:,}")
    rows = page.locator("[data-side=after] .page")
    expect(rows).to_have_count(report["pages"]["used"])

    rows.nth(3).click()
    shown = {
        (*name.removeprefix("↳ ").split(), int(offset), int(size))
        for name, offset, size, _ in cells(page, "#blocks tr")
    }
    own = [block for block in report["blocks"] if block["address"] // 512 == 3]
    assert shown == {(b["id"], b["source"], b["address"] % 512, b["size"]) for b in own}
    page.click("#next")
    expect(page.locator("#page-title")).to_have_text("Page 4, after")

    page.fill("#search", "SORT_l")
    pages = {b["address"] // 512 for b in report["blocks"] if b["function"] == "sort_list"}
    assert page.locator("#found button").all_inner_texts() == list(map(str, sorted(pages)))
    expect(page.locator("[data-side=after] .found")).to_have_count(len(pages))
    page.locator("#found button").first.click()
    expect(page.locator("#blocks .marked").first).to_contain_text("sort_list:")

    worst = page.locator("#worst button").first
    worst.click()
    place = worst.inner_text().split(" → ")[0].partition(" at ")[2]
    expect(page.locator("#blocks .marked")).to_contain_text(f":{worst.inner_text().split()[1]}")
    expect(page.locator("#blocks .marked .source")).to_have_text(place)
    assert place.startswith("vm.c:")


def test_the_page_of_a_build_numbers_pages_from_its_first(opened, tmp_path):
    build(tmp_path, SAMPLES / "vm.ll", "-m", 1024, "--html", tmp_path / "page.html")
    page = opened()
    expect(page.locator("#page-title")).to_have_text("Page 0, after")
    page.locator("[data-side=before] .page").nth(2).click()
    expect(page.locator("#page-title")).to_have_text("Page 2, before")


def test_the_comparison_charts_every_result(opened, tmp_path):
    page = opened("compare", LECTURE, "-m", "8,10,32", "--json", tmp_path / "json")
    results = json.loads((tmp_path / "json").read_text())["results"]
    titles = {f"{r['strategy']}: {r['crossings']} at {r['page_size']} B" for r in results}
    assert set(page.locator(".chart .point title").all_text_contents()) == titles
    assert [row[:2] for row in cells(page, "tbody tr")] == [
        [r["strategy"], str(r["crossings"])] for r in results
    ]


@pytest.mark.parametrize("command", ["layout", "explain", "compare"])
def test_names_stay_text_and_a_narrow_dark_screen_needs_no_sideways_scroll(
    opened, tmp_path, command
):
    blocks = [{"id": HOSTILE, "function": HOSTILE, "size": 9}, {"id": "b", "size": 0}]
    graph = tmp_path / "<b>graph.json"
    graph.write_text(
        json.dumps({"blocks": blocks, "jumps": [{"from": HOSTILE, "to": "b", "count": 1}]})
    )
    for source in (CASES / "names.ll", graph):
        page = opened(command, source, "-m", 8)
        expect(page.locator("img, header b")).to_have_count(0)
    if command == "explain":
        page.click("[data-stage=graph]")
    expect(page.locator("body")).to_contain_text(
        "<b>graph.json" if command == "compare" else HOSTILE
    )
    light = page.evaluate("getComputedStyle(document.body).color")
    page.emulate_media(color_scheme="dark")
    page.set_viewport_size({"width": 360, "height": 700})
    assert page.evaluate("getComputedStyle(document.body).color") != light
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_a_layout_draws_itself_in_a_notebook(opened, tmp_path):
    drawing = lay_out(read(LECTURE), 10)._repr_html_()
    (tmp_path / "page.html").write_text(f"<!doctype html><meta charset=utf-8>{drawing}", "utf-8")
    page = opened()
    expect(page.locator("body")).to_contain_text("32 → 11")
    assert sorted(page.locator("[data-side=after] .name").all_text_contents()) == list("ABCDEF")


def test_start_up_code_is_marked_and_has_its_figures(opened, tmp_path):
    graph = json.loads(LECTURE.read_text()) | {"startup": [["A", "F"]]}
    (tmp_path / "graph.json").write_text(json.dumps(graph))
    page = opened("layout", tmp_path / "graph.json", "-m", 10)
    assert cells(page, "#startup tr")[1] == ["run 1", "2 → 1", "1", "1 → 1"]
    marks = [path.get_attribute("d") for path in page.locator(".maps .startup").all()]
    assert len(marks) == 2 and marks[0].count("M") == 2


@pytest.mark.parametrize("width", [1280, 1440, 1920])
def test_on_a_wide_screen_no_table_scrolls_sideways_and_no_backtick_shows(opened, width):
    page = opened(
        "compare",
        SAMPLES / "vm.ll",
        "-m",
        "1K",
        "--strategy",
        "exact",
        "--strategy",
        "pettis-hansen",
    )
    page.set_viewport_size({"width": width, "height": 900})
    card = page.locator("[data-page-size]")
    assert card.evaluate("card => card.scrollWidth <= card.clientWidth")
    assert "exact is left out" in page.inner_text("body") and "`" not in page.inner_text("body")


def test_faults_are_charted_against_frames(opened):
    page = opened("layout", SAMPLES / "lecture.json", "-m", 10, "--frames", "1,2")
    assert cells(page, "#faults tbody tr") == [["1", "36", "13"], ["2", "18", "7"]]
    titles = page.locator("#faults .point title").all_text_contents()
    assert titles == ["after: 13 at 1", "after: 7 at 2", "before: 36 at 1", "before: 18 at 2"]


def test_a_layout_draws_itself_in_a_jupyter_kernel():
    code = f"import pager\npager.lay_out(pager.read({str(LECTURE)!r}), 10)"
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(code)])
    (output,) = nbclient.execute(notebook, timeout=120).cells[0].outputs
    assert "32 → 11" in output.data["text/html"] and output.data["text/html"].count("<figure>") == 2
