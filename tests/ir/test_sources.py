import json

from pager import read
from tests.support import SAMPLES, bare_clang, pager, run

HEADER = "extern volatile int v;\nstatic inline void bump(void) { v += 3; }\n"
SOURCE = """#include "bump.h"
static inline void drop(void) {
  v = 0;
}
void other(void);
void f(int n) {
  if (n == 1)
    bump();
  else if (n == 2)
    other(), drop();
  else if (n == 9)
    drop(), other(), other();
}
"""


def test_a_block_has_its_first_line_in_the_functions_own_file(tmp_path):
    (tmp_path / "bump.h").write_text(HEADER)
    (tmp_path / "a b.c").write_text(SOURCE)
    flags = ("-O1", "-g", "-fno-discard-value-names", "-emit-llvm", "-c")
    run(*bare_clang(), *flags, "a b.c", "-o", "a.bc", cwd=tmp_path)
    places = [block.source for block in read(tmp_path / "a.bc").blocks]
    assert places == [f"a b.c:{line}" for line in (7, 8, 10, 3, 13)]


def test_every_form_of_report_names_the_lines(tmp_path):
    outputs = ("--json", "r.json", "--dot", "r.dot", "--html", "r.html")
    said = pager("layout", SAMPLES / "tiny.ll", "-m", 16, *outputs, cwd=tmp_path).stdout
    blocks = json.loads((tmp_path / "r.json").read_text())["blocks"]
    (odd,) = (block["source"] for block in blocks if block["id"] == "collatz:if.then")
    lines = (SAMPLES / "tiny.c").read_text().splitlines()
    assert odd.startswith("tiny.c:") and "printf" in lines[int(odd[7:]) - 1]
    assert all(odd in text for text in (said, *((tmp_path / f).read_text() for f in outputs[3::2])))


def test_the_samples_name_no_absolute_path():
    for sample in SAMPLES.glob("*.ll"):
        places = [block.source for block in read(sample).blocks if block.source]
        assert places and not any(place.startswith("/") for place in places)
