"""Paged and plain programs of random links agree. `benchmarks/random_links.py` tries many more."""

import pytest

from tests.link import random_links


@pytest.mark.parametrize("seed", [*range(11), 1346])  # in the last, code grows and gets a note
def test_output_and_exported_names_are_the_same(tmp_path, seed):
    outcome, reasons = random_links.outcome(tmp_path, seed)
    assert outcome != "left plain" or "--icf=all" in reasons[0], reasons
