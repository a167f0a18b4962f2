"""Where each function lies: in which section, between which boundaries, and with whom at one
address.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from pager.binary.elf import Symbol
from pager.binary.symbols import PART, SymbolKey, owner
from pager.link.checking.difference import AllowedChanges, Difference, Side


def differences(
    reference: Side, paged: Side, boundaries: Sequence[str], allowed: AllowedChanges
) -> Iterator[Difference]:
    """`boundaries` are the symbols that delimit ranges of code."""
    pairs = list(_pairs(reference, paged))
    yield from _ranges(pairs, reference, paged, boundaries)
    yield from _folded(pairs, allowed)


def _pairs(reference: Side, paged: Side) -> Iterator[tuple[Symbol, Symbol]]:
    """Each function or cluster of the paged program, after its function in the reference."""
    code_sections = {
        number for number, section in enumerate(paged.with_symbols.sections) if section.is_code
    }
    for new in paged.symbols:
        if new.section in code_sections and (new.is_function or new.name != owner(new.name)):
            old = None if PART in new.name else reference.symbols.find(paged.symbols.key(new))
            if old := old or reference.symbols.find(SymbolKey(owner(new.name), new.file)):
                yield old, new


def _ranges(
    pairs: Sequence[tuple[Symbol, Symbol]], reference: Side, paged: Side, boundaries: Sequence[str]
) -> Iterator[Difference]:
    bounds: dict[int, list[tuple[int, int, str]]] = defaultdict(list)  # by the reference's section
    for name in boundaries:
        old_symbol, new_symbol = (side.symbols.find(SymbolKey(name)) for side in (reference, paged))
        if old_symbol and new_symbol:
            bounds[old_symbol.section].append((old_symbol.value, new_symbol.value, name))
    concerned = defaultdict(set)
    old_sections, new_sections = reference.with_symbols.sections, paged.with_symbols.sections
    for old, new in pairs:
        if old.section >= len(old_sections):  # an absolute symbol
            continue
        if (section := old_sections[old.section].name) != new_sections[new.section].name:
            concerned[f"would leave the section {section}"].add(old.name)
        for before, after, name in bounds.get(old.section, ()):
            if (old.value < before) != (new.value < after):
                concerned[f"would lie on the other side of {name}"].add(old.name)
    yield from (Difference(f"code {what}", frozenset(names)) for what, names in concerned.items())


def _folded(
    pairs: Sequence[tuple[Symbol, Symbol]], allowed: AllowedChanges
) -> Iterator[Difference]:
    """Two clusters of the same bytes may need different unwind rules."""
    at: dict[int, tuple[Symbol, Symbol]] = {}
    went_to: dict[int, int] = {}
    clusters, is_same = set[str](), True
    for old, new in (pair for pair in pairs if pair[1].size):
        other_old, other_new = at.setdefault(new.value, (old, new))
        is_cluster = new.name != old.name
        if other_new is not new and (is_cluster or other_new.name != other_old.name):
            clusters |= {old.name, other_old.name}
        elif not is_cluster:
            is_same &= other_old.value == old.value
            is_same &= went_to.setdefault(old.value, new.value) == new.value
    if clusters:
        what = "--icf would fold code that needs its own unwind rules"
        yield Difference(what, frozenset(clusters), is_from_splitting=True)
    elif not is_same and not allowed.folds_safely:
        yield Difference(
            "other functions share an address; with --icf=all, add -ffunction-sections"
        )
