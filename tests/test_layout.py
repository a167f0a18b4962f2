import pytest

from pager import Layout, PagerError
from tests.support import program


def crossings(sizes, edges, runs):
    return Layout.from_order(program(sizes, edges, runs), 10, range(len(sizes))).crossings.after


def test_a_jump_leaves_from_the_last_byte_and_lands_on_the_first():
    # b1 lies in bytes 8 to 11. Its 7 runs cross, and so does its jump back to b0; no other does.
    assert crossings([8, 4, 2], [(0, 1, 100), (1, 2, 1000), (1, 0, 30)], [0, 7, 0]) == 37


def test_a_block_that_ends_with_its_page_is_on_that_page():
    assert crossings([10, 1], [(0, 0, 5), (0, 1, 2)], [7, 2]) == 2


def test_an_empty_block_lies_at_its_address():
    assert crossings([10, 0, 1], [(0, 1, 5), (1, 2, 70)], [1, 1, 1]) == 5


def test_each_run_crosses_every_boundary_inside_a_block():
    assert crossings([31], [], [4]) == 12


def test_pages_start_on_boundaries_and_hold_their_empty_blocks():
    layout = Layout.from_pages(program([4, 6, 0, 25, 3, 1], []), 10, [[0, 1, 2], [3, 4], [5]])
    assert layout.addresses == (0, 4, 4, 10, 35, 40)
    assert layout.padding == 2


@pytest.mark.parametrize(
    ("order", "cause"),
    [([0], "'b1' is not placed"), ([0, 0, 1], "'b0' is placed twice"), ([0, 2], "2 is not")],
)
def test_an_order_must_hold_every_block_once(order, cause):
    with pytest.raises(PagerError, match=cause):
        Layout.from_order(program([1, 1], []), 10, order)


def test_blocks_may_not_overlap():
    with pytest.raises(PagerError, match="'b1' starts before 'b0' ends"):
        Layout(program([4, 4], []), 10, order=(0, 1), addresses=(0, 3))
