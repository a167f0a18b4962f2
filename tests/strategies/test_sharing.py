"""Which groups share a page, where that makes no difference to the crossings."""

from pager import lay_out
from tests.support import program


def sharing(code, page_size=100):
    return sorted(map(sorted, lay_out(code, page_size).pages.values()))


def test_groups_that_are_entered_often_share_a_page_however_long_the_others_loop():
    """Blocks 0 to 3 each fill a page and call a block. Block 5 is entered twice, and loops."""
    calls = [(0, 4, 900, "call"), (1, 5, 2, "call"), (2, 6, 800, "call"), (3, 7, 1, "call")]
    runs = [900, 2, 800, 1, 900, 5002, 800, 1]
    code = program([100] * 4 + [50] * 4, [*calls, (5, 5, 5000)], runs, "abcdefgh")
    assert sharing(code)[4:] == [[4, 6], [5, 7]]


def test_a_small_group_that_is_entered_often_leaves_no_gap_before_full_pages():
    code = program([100, 10, 100], [(0, 1, 50, "call"), (2, 1, 40, "call")], functions="abc")
    assert lay_out(code, 100).addresses[1] == 200
