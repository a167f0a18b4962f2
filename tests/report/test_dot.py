import xml.etree.ElementTree as xml

import pytest

from pager import lay_out
from pager.report import dot
from tests.support import CASES, pager, random_program, run, tool
from tests.support import program as made

pytestmark = pytest.mark.outside_tool

SVG = "{http://www.w3.org/2000/svg}"


def drawn(text):
    return xml.fromstring(run(tool("dot", "graphviz"), "-Tsvg", input=text).stdout)


def test_pages_chains_and_crossings_are_marked():
    arguments = (CASES / "six-blocks.json", "-m", 10, "--strategy", "ocp", "--dot", "-")
    kinds = [g.get("class") for g in drawn(pager("layout", *arguments).stdout).iter(f"{SVG}g")]
    assert [kinds.count(kind) for kind in ("cluster", "edge chain", "edge crossing")] == [3, 3, 4]


def test_names_stay_text():
    name = 'a"b\\N\\l<i>&amp;{|}\\'
    code = made([1, 1], [(0, 1, 1)], functions=[name, name])
    texts = [text.text for text in drawn(dot.graph(lay_out(code, 8))).iter(f"{SVG}text")]
    assert any(name in text for text in texts)
    assert len(drawn(pager("layout", CASES / "names.ll", "--dot", "-").stdout))


@pytest.mark.parametrize("seed", range(40))
def test_graphviz_ranks_any_pages(seed):
    assert len(drawn(dot.graph(lay_out(random_program(seed, 20), 40, "ocp"))))
