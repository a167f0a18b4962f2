import pytest

from pager.model.units import Unit, contracted, with_start_offsets
from tests.support import program


@pytest.mark.parametrize(("loop", "lead"), [(1, 2), (2, 0)])
def test_a_lead_moves_the_page_boundary_out_of_the_hot_loop(loop, lead):
    """Blocks lie at 0, 6 and 12. At m = 8 the second is cut, unless all start 2 bytes later."""
    runs = [100 if block == loop else 1 for block in range(3)]
    code = program([6, 6, 4], [(loop, loop, 99)], runs)
    (unit,) = with_start_offsets([Unit(range(3), [6, 6, 4])], code, 8, lambda _: 1)
    assert unit.lead == lead and unit.offsets == [lead, lead + 6, lead + 12]


def test_only_the_jumps_of_a_large_units_last_page_leave_it():
    edges = [(0, 2, 5, "call"), (2, 0, 5, "return"), (1, 3, 7, "call"), (3, 1, 7, "return")]
    units = [Unit([0, 1], [8, 2]), Unit([2], [1]), Unit([3], [1])]
    jumps = contracted(program([8, 2, 1, 1], edges), units, 8).jumps
    assert {(j.source, j.target, j.kind): j.count for j in jumps} == {
        (1, 0, "return"): 10,
        (0, 2, "call"): 7,
        (0, 2, "return"): 7,
    }
