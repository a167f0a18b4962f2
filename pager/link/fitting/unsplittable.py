"""The functions that must not be split, and why.

These are the kinds that can be told beforehand. `checking/` finds others once they are linked.
"""

from collections.abc import Iterator, Sequence
from fnmatch import fnmatchcase

from pager.binary import ties
from pager.binary.functions import CodeSection, Function
from pager.link.fitting.movable import UNSPELLABLE
from pager.link.link_with_maps import Maps
from pager.link.shortfalls import Restrictions
from pager.names import bare_name, demangled, undecorated

_BY_CALLEE = {
    # lld widens the stack check of a function that calls ordinary code, in that section alone.
    "__morestack": "they check for a split stack",
    **dict.fromkeys(("mcount", "_mcount", "__fentry__"), "gprof would misname their clusters"),
}
_THUNKS = ("__llvm_retpoline_", "__llvm_lvi_thunk_", "__llvm_slsblr_thunk_")


def restrictions(
    maps: Maps, sections: Sequence[CodeSection], patterns: Sequence[str]
) -> Restrictions:
    """The functions in these sections that stay unsplit. `patterns` are those of --keep-whole."""
    if not any(section.function_with_map for section in sections):
        return Restrictions()
    callees = {
        number: reason
        for number, symbol in enumerate(maps.elf.symbols)
        if (reason := _BY_CALLEE.get(symbol.name.partition("@")[0]))
    }
    compiled = [function for function in maps.functions if function.blocks]
    labelled, whole = ties.with_labels(compiled, maps.labels, maps.code), {}
    for section in sections:
        if (function := section.function_with_map) and len(function.blocks) > 1:
            if any(is_named(function, pattern) for pattern in patterns):
                whole[function.symbol.name] = "--keep-whole names them"
            elif function.symbol.name in labelled:
                whole[function.symbol.name] = "their code must stay between their labels"
            elif reason := next(_reasons(function, section, maps, callees), None):
                whole[function.symbol.name] = reason
    return Restrictions(whole)


def is_named(function: Function, pattern: str) -> bool:
    name = function.symbol.name
    spellings = (
        name,
        undecorated(name),
        demangled(undecorated(name)),
        bare_name(undecorated(name)),
    )
    return pattern in spellings or any(fnmatchcase(spelling, pattern) for spelling in spellings)


def _reasons(
    function: Function, section: CodeSection, maps: Maps, callees: dict[int, str]
) -> Iterator[str]:
    code, target = maps.code, maps.target
    if callees:
        relocations = code.relocations(function.address, function.address + function.size)
        numbers = (code.relocation_symbols[relocation] for relocation in relocations)
        yield from (callees[number] for number in numbers if number in callees)
    if (section.place.file, section.place.name) in maps.folded:
        yield "--icf folds others into them"
    if UNSPELLABLE.search(function.symbol.name):
        yield "LLVM cannot be told a name with a space or such a sign"
    if function.symbol.name.startswith(_THUNKS):
        yield "their order of blocks is what stops speculation"
    # LLVM states these for the first cluster alone, or loses count of them when blocks move.
    if any(
        rules.is_signed or rules.augmentation for rules in maps.unwind.rows(function.address).rules
    ):
        yield "they sign their return address, or tag their stack"
    # A range-extension thunk takes registers that may be in use within a function.
    if sum(section.size for section in code.sections) > target.jump_reach:
        yield "the program is too large for a branch to span"
