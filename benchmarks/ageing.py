"""How a start-up run ages: it is recorded on an earlier Lua, and a later one is linked with it.

usage: python benchmarks/ageing.py
"""

import json
import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from builds import measured
from harness import PAGER, print_table
from programs import CLANG, COMPILE, LINK, Benchmark, chosen, fetch, run

EARLIER = ("2.4", "2.0")  # releases of the package that holds Lua's sources
START = ("-e", "print(1)")


def link_command(lua: Benchmark) -> list[object]:
    folder, module = fetch(lua), lua.home / "plain.o"
    if not module.exists():
        run(CLANG, *COMPILE, *lua.flags, "-flto", "-c", folder / "onelua.c", "-o", module)
    return [CLANG, "-flto", module, *LINK, "-o"]


def recorded(lua: Benchmark) -> tuple[str, Path, Path]:
    """Its version, the plain program, and a saved start-up of that."""
    plain, saved = lua.home / "plain", lua.home / "start.json.gz"
    run(*link_command(lua), plain)
    run(*PAGER, "measure", "--save-startup", saved, "--", plain, *START)
    return run(plain, "-v").split()[1], plain, saved


def rows(latest: Benchmark) -> Iterator[list[object]]:
    yield ["none: the plain link", "", measured(recorded(latest)[1], START)["pages"]]
    older = (
        replace(latest, name=f"lua-{n}", package=f"lupa=={n}", folder=f"lupa-{n}/third-party/lua54")
        for n in EARLIER
    )
    for version, _, saved in map(recorded, (latest, *older)):
        paged, report = latest.home / "aged", latest.home / "aged.json"
        run(
            *PAGER, "link", "--profile", saved, "--json", report, "--", *link_command(latest), paged
        )
        used = re.match(r"\S+%", json.loads(report.read_text())["notes"][0])[0]
        yield [f"Lua {version}", used, measured(paged, START)["pages"]]


if __name__ == "__main__":
    print_table(["run", "used", "start-up pages"], rows(*chosen(["lua"])))
