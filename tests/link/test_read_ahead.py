from pager.link.fitting.fit import Page
from pager.link.fitting.read_ahead import in_order_of_use
from pager.model.program import Block, Program


def order(pages, startup, page_size):
    """Each page has one block, with the page's number."""
    blocks = tuple(Block(str(n), "f", 1, 1) for n in range(len(pages)))
    program = Program(blocks, (), startup=startup)
    return [p.units[0] for p in in_order_of_use([Page([n]) for n in pages], program, page_size)]


def test_the_first_runs_pages_follow_its_use_and_pages_of_no_start_up_stay():
    assert order([0, 1, 2, 3, 4, 5], ((2, 0, 1), (5, 0, 4)), 4096) == [2, 0, 1, 3, 5, 4]


def test_pages_that_one_run_has_alone_stay_apart_if_they_fill_a_window():
    runs = (3, 1, 2, 0), (0, 1)
    assert order([0, 1, 2, 3], runs, 16 << 10) == [3, 1, 2, 0]
    assert order([0, 1, 2, 3], runs, 32 << 10) == [1, 0, 3, 2]
