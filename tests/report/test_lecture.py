"""The page that `explain` writes, in a real browser."""

import json
import random

import pytest
from playwright.sync_api import expect

from pager import lay_out, page_faults, read
from tests.support import SAMPLES, cells, require_x86_linux

LECTURE = SAMPLES / "lecture.json"


def test_it_steps_by_button_and_key_and_plays(opened):
    page = opened("explain", LECTURE, "-m", 10)
    page.clock.install()
    expect(page.locator("#back")).to_be_disabled()
    expect(page.locator("#left .arc")).to_have_count(7)
    page.click("#forward")
    page.click("#forward")
    expect(page.locator(".jump.dropped path")).to_have_count(4)
    page.click("[data-stage=chains]")
    page.keyboard.press("ArrowLeft")
    page.keyboard.press("ArrowLeft")
    assert cells(page, "#table tbody tr")[:2] == [
        ["2", "18", "14", "thrown out"],
        ["4", "17", "10", ""],
    ]
    expect(page.locator("#code [aria-current=true]")).to_contain_text("MAXF")
    assert page.locator(".vertex.lit .name").all_text_contents() == ["A", "B", "E"]
    page.keyboard.press(" ")
    page.clock.run_for(10_000)
    expect(page.locator("#text")).to_contain_text("35 → 12")
    expect(page.locator("#right .arc")).to_have_count(4)
    expect(page.locator("#play")).to_have_text("Play")

    page.keyboard.press("ArrowRight")
    page.click("#next-fault")
    page.click("#next-fault")  # A, then C
    expect(page.locator(".outcome")).to_have_text(["C: fault", "C: hit"])
    expect(page.locator("#left .frame")).to_have_text(["0", "1"])
    page.keyboard.press(" ")
    page.clock.run_for(30_000)
    expect(page.locator(".faults")).to_have_text(["18 faults", "7 faults"])
    page.keyboard.press("End")
    expect(page.locator("#text")).to_contain_text("even under OPT")


def test_blocks_move_by_mouse_and_by_key_and_are_scored_at_once(opened):
    page = opened("explain", LECTURE, "-m", "10,13")
    page.click("[data-stage=turn]")
    assert cells(page, "#scores tbody tr") == [
        ["Yours", "35", "18"],
        ["Before", "35", "18"],
        ["OCP", "12", "7"],
        ["Optimum", "12", "7"],
    ]

    def block(name):
        return page.locator(f"#yours .piece[title={name}]")

    block("B").drag_to(page.locator("#yours .strip").nth(2))  # A | C D | E F B
    expect(page.locator("#verdict")).to_contain_text("Page 2 is 3 bytes too full")
    assert cells(page, "#scores tbody tr")[0][1] == str(5 + 4 + 4 + 2 + 2 + 8)
    block("F").click()
    page.keyboard.press("ArrowUp")
    page.keyboard.press("ArrowUp")
    block("C").focus()
    page.keyboard.press("ArrowUp")
    assert cells(page, "#scores tbody tr")[0] == ["Yours", "12", "7"]
    expect(page.locator("#verdict")).to_have_text("That is the optimum.")

    page.click("#sizes button:text('13')")
    assert cells(page, "#scores tbody tr")[0][1] != "12"
    page.click("#starts button:text('OCP')")
    yours, _, ocp, _ = cells(page, "#scores tbody tr")
    assert yours[1:] == ocp[1:]
    page.click("#sizes button:text('10')")
    expect(page.locator("#verdict")).to_have_text("That is the optimum.")


def test_a_run_of_ir_has_the_librarys_faults_and_its_blocks_have_their_code(opened):
    require_x86_linux()
    page = opened("explain", SAMPLES / "primes.ll", "-m", 32, "--run", "", "--run", "")
    layout = lay_out(read(SAMPLES / "primes.ll", run=[[], []]), 32, "ocp")
    page.click("[data-stage=turn]")
    for policy in ("lru", "fifo", "opt"):
        page.select_option("#policy", policy)
        for frames, faults in page_faults(layout, [1, 3], policy).items():
            page.fill("#frames", str(frames))
            assert cells(page, "#scores tbody tr")[1:4] == [
                [name, f"{getattr(layout.crossings, side):,}", f"{getattr(faults, side):,}"]
                for name, side in (
                    ("IR's order", "before"),
                    ("Compiler", "compiler"),
                    ("OCP", "after"),
                )
            ]
    page.click("[data-stage=graph]")
    page.locator(".vertex", has_text="print:if.then").click()
    expect(page.locator("#detail-title")).to_contain_text("print:if.then at primes.c:5")
    source, *code = page.inner_text("#listing").splitlines()
    assert source == "; if (n >= 10) print(n / 10);" and code[-1] == "br label %if.end"


@pytest.mark.parametrize("count", [6, 26, 40])
def test_every_slide_fits_a_projector_and_can_be_read(opened, tmp_path, count):
    draw, at, trace = random.Random(count), 0, []
    ways = [[(n + 1) % count, draw.randrange(count)] for n in range(count)]
    for _ in range(2000):
        trace.append(at)
        at = draw.choice(ways[at])
    blocks = [{"id": n, "size": draw.randint(2, 30)} for n in range(count)]
    jumps = [
        {"from": n, "to": to, "cost": draw.randint(-1, 200)} for n in range(count) for to in ways[n]
    ]
    jumps[0]["cost"] = -1  # which spares the search for the optimum
    (tmp_path / "g.json").write_text(json.dumps({"blocks": blocks, "jumps": jumps, "trace": trace}))
    page = opened("explain", tmp_path / "g.json", "-m", 64)
    page.set_viewport_size({"width": 1280, "height": 720})
    for stage in page.locator("[data-stage]").all():
        stage.click()
        boxes = page.locator(".vertex .name:visible, .piece:visible").evaluate_all(
            "nodes => nodes.map(node => node.getBoundingClientRect().toJSON())"
        )
        assert len(boxes) >= count or stage.inner_text() == "Faults"
        for box in boxes:
            assert box["left"] >= 0 and box["right"] <= 1280 and box["bottom"] <= 720
            assert box["height"] >= 15
        broken = page.locator("td:visible").evaluate_all("""cells => cells.filter(cell => {
            const range = document.createRange();
            range.selectNodeContents(cell);
            return /^\\d+$/.test(cell.textContent) && range.getClientRects().length > 1
        }).length""")
        assert not broken and page.evaluate("document.documentElement.scrollHeight") <= 720
