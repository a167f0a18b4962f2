"""The sizes that moved code will have, and the pages that it then fits. All worked by hand."""

from types import SimpleNamespace

import pytest

from pager.binary.targets import AARCH64, X86_64
from pager.binary.unwind import Rows, Rules
from pager.link import planning
from pager.link.choosing import Choice
from pager.link.fitting.branch_sizes import cluster_sizes
from pager.link.fitting.clusters import ClusterSizer
from pager.link.fitting.inseparable import Inseparable
from pager.link.fitting.loops import with_whole_loops
from pager.link.fitting.overflow import Overflow
from pager.link.shortfalls import Restrictions
from tests.link.made_up import block, code, fit

# On x86-64 a jump takes 2 or 5 bytes, and a conditional one 2 or 6.


@pytest.mark.parametrize(
    ("blocks", "cluster", "expected"),
    [
        ([block(10, onward=1), block(4)], (0, 1), [10, 4]),
        ([block(10, onward=1), block(4)], (1, 0), [4, 12]),
        ([block(10, onward=1), block(4)], (0,), [15]),
        ([block(10, 2, onward=1), block(4), block(4)], (0, 1, 2), [12, 4, 4]),
        ([block(10, 2, onward=1), block(4), block(4)], (0, 2), [16, 4]),  # inverted
        ([block(10, 2, onward=1), block(4), block(4)], (0,), [21]),
        ([block(10, 2, onward=1), block(127), block(4)], (0, 1, 2), [12, 127, 4]),
        ([block(10, 2, onward=1), block(128), block(4)], (0, 1, 2), [16, 128, 4]),
        # The second branch is out of reach, and by growing puts the first out of reach.
        (
            [block(1, 2, onward=1), block(123, 3, onward=2), block(200), block(1)],
            (0, 1, 2, 3),
            [7, 129, 200, 1],
        ),
        ([block(10), block(4, is_pad=True)], (1, 0), [5, 10]),
    ],
)
def test_branches_take_the_size_that_their_distance_needs(blocks, cluster, expected):
    assert cluster_sizes(cluster, code({"f": blocks}).machine) == expected


@pytest.mark.parametrize(
    ("options", "sizes", "alignments"),
    [
        ({"alignment": 16}, ([10], [6]), (2, 1)),
        ({"alignment": 64}, ([74], [70]), (64, 64)),
        ({"prefix": 8}, ([18], [6]), (2, 1)),
    ],
)
def test_what_a_cluster_keeps_of_its_section(options, sizes, alignments):
    clusters = code({"f": [10, 6]}, **options)
    assert (clusters.sizes((0,)), clusters.sizes((1,))) == sizes
    assert (clusters.alignment((0,)), clusters.alignment((1,))) == alignments


def test_code_that_moves_whole_is_one_unit_with_its_padding():
    functions = {"f": [block(10, onward=1, size=15), 6], "g": [block(10, onward=3, size=15), 6]}
    clusters = code(functions, whole="f", machine_code="g", alignment=16)
    assert [(*u.blocks, *u.sizes) for u in clusters.units([0] * 4, None)] == [
        (0, 1, 10, 6),
        (2, 3, 15, 17),
    ]
    apart = SimpleNamespace(units=lambda blocks: [(block,) for block in blocks])
    for kinds, sizes in (([0, 0], [10, 6]), ([0, 1], [15, 6])):
        split = code({"f": functions["f"]}).units(kinds, apart)
        assert [unit.size for unit in split] == sizes
    both = clusters.movables[0].sections + clusters.movables[1].sections
    joined = ClusterSizer(clusters.machine, [clusters.movables[0]._replace(sections=both[::-1])])
    assert joined.sizes((0, 1, 2, 3)) == [15, 7, 10, 6]


def units(blocks, saved=(), is_folded=False, bodies=None, target=X86_64, **options):
    """`saved` has the offsets at which the unwind rules change, and what they save from there."""
    machine = code({"f": blocks}, **options).machine
    machine.code.target = target
    machine.code.bytes_at = lambda address, size: bodies[address - 1024] * size
    machine.code.relocations = lambda start, stop: ()
    rows = Rows([at for at, _ in saved], [Rules((), own, False, "") for _, own in saved])
    unwind = SimpleNamespace(rows=lambda address: rows)
    return Inseparable(machine, unwind, is_folded).units(range(len(blocks)))


def test_landing_pads_and_empty_blocks_stay_together():
    pad = block(4, is_pad=True)
    assert units([4, pad, 4, pad]) == [(0,), (1, 3), (2,)]
    assert units([4, 0, 4, block(0, onward=4), 4]) == [(0, 1), (2,), (3, 4)]


def test_on_x86_paths_without_a_frame_stay_with_the_entry():
    saved = [(0, ()), (4, ((3, -16),)), (8, ())]
    assert units([4, 4, 4], saved) == [(0, 2), (1,)]
    assert units([4, 4, 4], saved, target=AARCH64) == [(0,), (1,), (2,)]
    assert units([4, 4, 4], saved=[(0, ())]) == [(0,), (1,), (2,)]


def test_a_block_that_the_linker_could_fold_stays_with_one_that_leads_to_it():
    blocks = [block(4, 3, onward=1), block(4, onward=2), block(30), block(30, 4), block(30, 5), 4]
    bodies = {8: b"a", 38: b"b", 68: b"b"}
    assert units(blocks, is_folded=True, bodies=bodies) == [(0, 3, 4, 5), (1,), (2,)]
    assert units(blocks, is_folded=True, machine_code="f") == [(0, 1, 2, 3, 4, 5)]


def test_a_page_has_one_cluster_for_each_function_which_its_entry_leads():
    made = fit(code({"f": [10, 10, 10], "g": [10, 10]}), [[2, 4, 0, 1], [3]])
    assert [made.clusters(page.units) for page in made.pages] == [[(0, 1, 2), (4,)], [(3,)]]


def test_an_order_that_ignores_pages_is_kept_and_cut_at_each_entry():
    made = fit(code({"f": [60, 60, 10], "g": [10, 10]}), [2, 0, 1, 4, 3])
    assert not made.has_page_breaks
    assert [made.clusters(page.units) for page in made.pages] == [[(2,), (0, 1), (4,), (3,)]]


def test_without_padding_the_code_that_runs_comes_first():
    clusters, pages = code({"f": [10, 10, 10]}), [[0, 1], [2]]
    made = fit(clusters, pages, idle=[1], is_padded=False)
    assert ([page.units for page in made.pages], made.alignment) == ([[0, 2, 1]], 1)
    made = fit(clusters, pages, idle=[1])
    assert ([page.units for page in made.pages], made.alignment) == (pages, 100)


def test_room_counts_alignment_and_what_is_reserved():
    made = fit(code({"f": [11], "g": [20, 30]}), [[0, 1], [2]])
    assert (made.room(made.pages[0]), made.room(made.pages[0], [2])) == (68, 38)
    made.reserve(0, excess=3, attempt=1)
    assert made.room(made.pages[0]) == -(3 + 2 + 8)
    for options, room in (({}, 4096 - 10 - 6), ({"machine_code": "f"}, 4096 - 10)):
        made = fit(code({"f": [10]}, **options), [[0]], page_size=4096)
        assert made.room(made.pages[0]) == room


def test_only_a_single_unit_may_run_on_into_the_next_page():
    made = fit(code({"f": [10, 130, 60, 60]}), [[0], [1, 2], [3]])
    assert made.clusters(made.pages[1].units) == [(1,), (2,)]
    assert (made.room(made.pages[1]), made.room(made.pages[2], [2])) == (10, -20)


def test_a_large_function_is_shifted_so_that_its_loop_lies_in_one_page():
    clusters = code({"f": [90, 20, 20], "g": [10]}, machine_code="f")
    made = fit(clusters, [[0, 1]], jumps=[(1, 1, 50)])
    assert (made.lead((0, 1, 2)), made.room(made.pages[0])) == (10, 50)
    made = fit(clusters, [[0, 1]], jumps=[(1, 1, 50)], is_padded=False)
    assert made.lead((0, 1, 2)) == 0 and made.unit_layout.program.blocks[0].size == 130


def settled(sizes, pages, grown, jumps=(), **options):
    """The pages, after some blocks have turned out larger than was planned."""
    blocks = [size if isinstance(size, tuple) else block(size) for size in sizes]
    for number, more in grown.items():
        blocks[number] = blocks[number]._replace(body=blocks[number].body + more)
    made = fit(code({"f": blocks}), pages, jumps, **options)
    Overflow(made, lambda program: [jump.cost for jump in program.jumps]).settle()
    return [page.units for page in made.pages]


def test_the_block_that_adds_the_fewest_crossings_leaves():
    for jumps, leaving in (([(0, 1, 9), (1, 2, 1)], 2), ([(0, 1, 1), (1, 2, 9)], 0)):
        pages = settled([30, 40, 30], [[0, 1, 2]], {1: 10}, jumps)
        assert pages == [[b for b in range(3) if b != leaving], [leaving]]


def test_blocks_that_jump_to_each_other_leave_together():
    jumps = [(0, 1, 90), (1, 2, 1), (2, 3, 50)]
    assert settled([40, 40, 10, 10], [[0, 1, 2, 3]], {0: 8}, jumps) == [[0, 1], [2, 3]]


def test_no_more_leaves_than_must():
    jumps = [(0, 2, 90), (0, 1, 1), (2, 3, 2)]
    assert settled([40, 10, 40, 10], [[0, 1, 2, 3]], {0: 8}, jumps) == [[0, 2, 3], [1]]
    assert settled([40, 10, 40, 10], [[0, 1, 2, 3]], {0: 18}, jumps) == [[0, 2], [1, 3]]


def test_a_row_that_leaves_is_not_taken_twice_and_a_page_keeps_a_block():
    pages = settled([30, 30, 30], [[0, 1, 2]], dict.fromkeys(range(3), 40))
    assert sorted(pages) == [[0], [1], [2]]


def test_a_page_must_have_room_for_the_block_as_it_will_be():
    assert settled([80, 20, 75], [[0, 1], [2]], {1: 10}, [(0, 1, 1), (1, 2, 5)]) == [
        [0],
        [1],
        [2],
    ]


def test_a_block_stays_if_the_branch_to_it_would_grow_by_as_much():
    jumps = [(0, 1, 1), (0, 2, 90), (2, 3, 2)]
    assert [3] in settled([block(60, 1), 4, 32, 4], [[0, 1, 2, 3]], {}, jumps)


@pytest.mark.parametrize(
    ("sizes", "jumps", "goal"),
    [
        ([60, 60], [], 1),  # the nearest
        ([60, 60], [(1, 3, 5)], 2),  # one that it has jumps with
        ([60, 90], [(1, 3, 5)], 1),  # unless that is full
        ([90, 60], [], 2),
    ],
)
def test_where_a_block_goes(sizes, jumps, goal):
    pages = settled([80, 20, *sizes], [[0, 1], [2], [3]], {0: 10}, jumps)
    assert len(pages) == 3 and 1 in pages[goal]


def test_a_large_block_stays_at_the_head_of_its_pages():
    assert settled([150, 30, 20], [[0, 1, 2]], {1: 10}, [(1, 2, 50)]) == [[0], [1, 2]]
    assert settled([150, 50], [[0, 1]], {1: 200}) == [[0], [1]]


def test_code_that_never_runs_leaves_a_start_up_page_first_and_goes_after_all_of_them():
    options = {"idle": [1], "startup": ((0, 2, 3),)}
    pages = settled([40, 50, 10, 20], [[0, 1, 2], [3]], {0: 6}, **options)
    assert pages == [[0, 2], [3], [1]]


def test_a_slice_of_code_that_never_runs_takes_no_start_up_code_along():
    pages = settled([40, 10, 10, 40], [[0, 1, 2, 3]], {0: 20}, idle=[1, 3], startup=((0, 2),))
    assert pages[0][:1] == [0] and 2 in pages[0] and 3 not in pages[0]


def test_a_new_page_of_start_up_follows_the_one_that_overflowed():
    pages = settled([80, 20, 90], [[0, 1], [2]], {0: 10}, startup=((0, 1), (2,)))
    assert pages == [[0], [1], [2]]


def test_start_up_code_takes_the_place_of_code_that_never_runs():
    options = {"idle": [3], "startup": ((0, 1, 2),)}
    pages = settled([80, 20, 50, 50, 90], [[0, 1], [2, 3], [4]], {0: 10}, **options)
    assert pages == [[0], [2, 1], [3], [4]]


def test_start_up_code_gets_a_new_page_rather_than_one_that_its_run_does_not_touch():
    pages = settled([80, 20, 90, 10], [[0, 1], [2], [3]], {0: 10}, startup=((0, 1, 2),))
    assert pages == [[0], [1], [2], [3]]


def test_other_code_does_not_displace_code_that_never_runs():
    pages = settled([80, 20, 50, 50], [[0, 1], [2, 3]], {0: 10}, idle=[3])
    assert pages == [[0], [1], [2, 3]]


def test_room_in_a_last_page_of_code_that_never_runs_spares_a_new_page():
    assert settled([80, 20, 50], [[0, 1], [2]], {0: 10}, idle=[2]) == [[0], [2, 1]]
    starting = settled([80, 20, 50], [[0, 1], [2]], {0: 10}, idle=[2], startup=((0, 1),))
    assert starting == [[0], [1], [2]]


def test_an_order_is_not_settled_into_pages():
    assert settled([60, 60, 60], [0, 1, 2], {}) == [[0, 1, 2]]


@pytest.mark.parametrize(("address", "order"), [(0, "fgh"), (900, "gfh"), (1100, "fgh")])
def test_after_the_pages_a_function_waits_if_a_boundary_would_cut_its_loop(address, order):
    functions = {"f": [block(100, onward=1), block(40, 1, onward=2), 10], "g": [200], "h": [10]}
    found = with_whole_loops(code(functions, whole="fgh"), address, 1024)
    assert "".join(movable.name[1] for movable in found) == order


def test_the_code_after_the_pages_is_ordered_again_when_the_last_page_changes(monkeypatch):
    """At 900 a boundary would cut f's loop. Once a block has moved, the last page ends at 400."""
    after = code({"f": [block(100, onward=1), block(40, 1, onward=2), 10], "g": [200]}, whole="fg")
    monkeypatch.setattr(planning, "machine_of", lambda *_: after.machine)
    pages = fit(code({"p": [500, 400]}), [[0, 1]], page_size=1024)
    choice, maps = Choice([], after.movables), SimpleNamespace(code=None)
    inputs = SimpleNamespace(choice=choice, restrictions=Restrictions(), maps=maps)
    plan = planning.Plan(inputs, after.movables[::-1], None, pages, Overflow(pages, lambda _: []))
    assert planning.with_room(plan, {0: 300}).following == after.movables
    assert [page.units for page in pages.pages] == [[0], [1]]
