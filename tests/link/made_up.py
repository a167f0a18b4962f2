"""Linked code that no linker made, so that each size and address can be worked out by hand."""

from types import SimpleNamespace

from pager.binary.functions import CodeSection, Function
from pager.binary.link_map import InputSection
from pager.binary.machine import Machine, MachineBlock
from pager.binary.symbols import SymbolKey
from pager.binary.targets import X86_64
from pager.link.command.linker import Linker
from pager.link.fitting.clusters import ClusterSizer
from pager.link.fitting.fit import Fit
from pager.link.fitting.movable import Movable
from pager.model.layout import Layout
from pager.model.program import Block, Jump, Program
from pager.model.units import Unit


def block(body, *conditionals, onward=None, **more):
    """Blocks are numbered through the whole program."""
    successors = (*conditionals, *[onward] * (onward is not None))
    fields = {"successors": successors, "size": body, **more}
    size = fields.pop("size")
    return MachineBlock(None, "", 0, size, (), body, conditionals, onward, **fields)


def code(functions, whole=(), machine_code=(), unmoved=(), alignment=1, prefix=0, section=".text."):
    """`functions` has each one's blocks, or just their sizes. They lie 1,024 bytes apart."""
    blocks, own, movables = [], {}, []
    for number, (name, given) in enumerate(functions.items(), 1):
        given = [block(size) if isinstance(size, int) else size for size in given]
        address, size = 1024 * number, sum(b.size for b in given)
        mapped = [] if name in machine_code else given
        function = Function(name, SymbolKey(name), address, size, False, mapped, None)
        place = InputSection(
            section + name, "a.o", ".text", address - prefix, prefix + size, alignment
        )
        own[name] = range(len(blocks), len(blocks) + len(given))
        for label, b in enumerate(given):
            blocks.append(b._replace(function=function, label=str(label), address=address))
            address += b.size
        if name not in unmoved:
            sections = (CodeSection(place, (name,), (function,), bool(mapped)),)
            movables.append(Movable(sections, f"<{name}>", bool(mapped) and name not in whole))
    return ClusterSizer(Machine(SimpleNamespace(target=X86_64), blocks, own), movables)


def fit(clusters, pages, jumps=(), idle=(), startup=(), page_size=100, is_padded=True):
    """A unit for each block that is split off and each function that is not, in these pages. A
    flat list is an order, which takes no heed of pages.
    """
    units = []
    for movable in clusters.movables:
        own = clusters.machine.blocks_of[movable.functions[0].name]
        rows = [(b,) for b in own] if movable.is_split else [tuple(own)]
        units += (Unit(row, [clusters.machine.blocks[b].size for b in row]) for row in rows)
    blocks = tuple(
        Block(str(n), b.function.name, b.size, int(n not in idle))
        for n, b in enumerate(clusters.machine.blocks)
    )
    program = Program(
        blocks, tuple(Jump(a, b, "branch", n, n) for a, b, n in jumps), startup=startup
    )
    made = Layout.from_order if isinstance(pages[0], int) else Layout.from_pages
    return Fit(clusters, units, program, page_size, lambda p: made(p, page_size, pages), is_padded)


def linker(lld=22, script="", built_in="", arguments=()):
    return Linker("ld", lld, arguments, (), False, False, False, str(script), built_in)
