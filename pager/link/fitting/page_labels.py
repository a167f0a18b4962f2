"""An object file with one aligned section for each page, and a label in each.

lld can be told an order of symbols but no addresses. With these labels among the functions in that
order, each page starts where it should, and the pages need no linker script. A label is its
section's own symbol, which lld orders by but does not write: a profiler would take any other for a
function.
"""

from collections.abc import Sequence
from importlib import metadata
from typing import NamedTuple

from pager.binary.elf import ALLOCATED, EXECUTABLE, SECTION
from pager.binary.targets import Target
from pager.link.fitting.object_file import PROGBITS, NewSection, object_file

MOST_LABELS = 30_000  # in one file: each has two sections, and ELF's plain header counts in 16 bits

_RETAINED = 1 << 21  # which keeps a section from --gc-sections
_STRINGS = 0x30  # which the linker merges


class PageLabel(NamedTuple):
    page: int
    alignment: int
    lead: int  # bytes of padding that its section holds; nearly always none


def label(page: int) -> str:
    return f"__ocp_page_{page}"


def signature_object(target: Target) -> bytes:
    """It has no labels, and only puts our name into the program's .comment."""
    text = f"ocp-pager {metadata.version('ocp-pager')}\0".encode()
    return object_file([NewSection(".comment", PROGBITS, _STRINGS, 1, text, entry_size=1)], target)


def label_object(labels: Sequence[PageLabel], prefix: str, target: Target) -> bytes:
    """`prefix` starts the name of each section, by which a linker script may place it."""
    pieces = [
        NewSection(
            prefix + label(page),
            PROGBITS,
            ALLOCATED | EXECUTABLE | _RETAINED,
            alignment,
            (target.trap.to_bytes(4) * lead)[:lead],
            symbol=(label(page), SECTION),
            # One that does nothing makes each section differ, or --icf=all would fold them.
            relocation=(number, 0, page),
        )
        for number, (page, alignment, lead) in enumerate(labels, 1)
    ]
    return object_file(pieces, target)
