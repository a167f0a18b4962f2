from pager import Block, Jump, Program, lay_out
from pager.report import text
from tests.support import program


def test_a_report_worked_by_hand():
    # Before: b0 b1 | b2 b3, so b0→b2 (90) and b1→b3 (10) cross. After: b0 b2 b3 | b1.
    diamond = program([4, 6, 3, 3], [(0, 1, 10), (0, 2, 90), (1, 3, 10), (2, 3, 90)])
    assert text.report(lay_out(diamond, 10, "ocp")).splitlines() == [
        "program, f: 4 blocks, 16 B, counts from its profile",
        "Inter-page jumps at 10 B pages: 100 → 20 (80 avoided, 80.0%)",
        "Before: the blocks in input order, not as a compiler would lay them out.",
        "",
        "Jumps from one page to another fall by 80 (100.0% of the gain). Runs of blocks that lie "
        "across two",
        "pages do not change.",
        "Avoided by strategy ocp:",
        "  chains          90  jumps that now stay within a chain",
        "  packing          0  other jumps that now stay within a page",
        "  whole blocks     0  runs through a page boundary inside a block",
        "  new crossings  -10  jumps that did not cross before",
        "",
        "Pages: 2 used (2 before), 2 hot (2 before), 0 B of padding (0.0%)",
        "",
        "Worst remaining crossings:",
        "  10  branch  b0 → b1",
        "  10  branch  b1 → b3",
    ]


def test_names_are_demangled_and_cannot_drive_the_terminal():
    blocks = (Block("_Z1fv:a", "_Z1fv", 20, 1), Block("g:\x1b[2J\n", "g", 8, 1))
    layout = lay_out(Program(blocks, (Jump(0, 1, "call", 5, 5),)), 10, "ocp")
    assert "block a of f() → block \\1B[2J\\0A of g()" in text.report(layout)
    assert "1 block larger than a page; the largest is f():a, 20 B" in text.report(layout)
    assert sorted(text.order(layout).splitlines()) == ["_Z1fv:a", "g:\\1B[2J\\0A"]
