"""What each step and constant of a plan is worth on runs that the plan has not seen.

usage: python benchmarks/ablation.py [FAMILY...]

A family is one of `changes.py`'s, or `chains`: OCP's chains at several page sizes. The runs and
each trial's figures are kept in the work folder; delete `recordings/*/trials` after a change to
`pager`.
"""

import gc
import json
import math
import os
import statistics
import sys
from collections import defaultdict
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import ExitStack
from functools import lru_cache
from typing import NamedTuple
from unittest.mock import patch

from changes import FAMILIES, SMALL, Change, Family
from harness import print_machine, print_table
from recordings import HOME, record
from trials import Figures, Subject

from pager import Program, pack
from pager.strategies import refined
from pager.strategies.ocp import cut_into_chains, forest, heaviest_tree
from pager.trees.ocp import ROOT

COLUMNS = {
    "unseen: crossings": "crossings",
    "unseen: taken": "taken jumps",
    "unseen: pages": "pages",
    "unseen: faults": "faults",
    "alike: crossings": "like the training: crossings",
    "alike: pages": "pages",
    "startup: pages": "start-up: pages",
    "other start-ups: windows": "unseen windows",
    "seconds": "time",
}
CHANCE = 3  # standard errors
LEAST = 0.01  # a smaller change does not count, however certain it is
PAGE_SIZES = (32, 64, 128, 256, 1024, 4096)

subject = lru_cache(1)(Subject)


class Trial(NamedTuple):
    family: str
    method: str
    program: str
    seed: int


def made(trial: Trial) -> dict[str, Figures]:
    """The figures of each change that has this seed, by its key; and under "", of none."""
    family = FAMILIES[trial.family]
    path = HOME / trial.program / "trials" / f"{trial.family}-{trial.method}-{trial.seed}.json"
    if not path.exists():
        plan = getattr(subject(trial.program), trial.method)
        groups, grouped = [], refined.grouped

        def keeping(*arguments: object) -> object:
            groups.append(grouped(*arguments))
            return groups[0]

        with patch.object(refined, "grouped", keeping):
            found = {"": plan(trial.seed)}
        for change in family.changes:
            if trial.seed < (family.step_seeds if change.is_step else family.seeds):
                with ExitStack() as stack:
                    for module, name, value in change.patches:
                        stack.enter_context(patch.object(module, name, value))
                    if change.keeps_groups:
                        stack.enter_context(patch.object(refined, "grouped", lambda *_: groups[0]))
                    found[change.key] = plan(trial.seed)
        path.parent.mkdir(exist_ok=True)
        path.write_text(json.dumps(found))
    return json.loads(path.read_text())


class Effect(NamedTuple):
    change: float  # the mean of the logarithms of the ratios
    error: float

    @property
    def is_real(self) -> bool:
        return abs(self.change) > max(CHANCE * self.error, LEAST)

    def __str__(self) -> str:
        percent = round(100 * math.expm1(self.change))
        text = f"{percent:+}".replace("-", "−") if percent else "0"
        return f"**{text}**" if self.is_real else text


Results = Sequence[Sequence[dict[str, Figures]]]  # for each program and method, those of each seed


def effect(results: Results, change: Change, figure: str) -> Effect | None:
    """The mean over the programs on which the change acts at all. Chance is what seeds alone do. A
    change that runs no search is set against its own seed.
    """
    changes, variances = [], []
    for seeds in (seeds for seeds in results if figure in seeds[0][""] and _acts(change, seeds)):
        plain = [math.log(seed[""][figure]) for seed in seeds]
        changed = [math.log(seed[change.key][figure]) for seed in seeds if change.key in seed]
        if change.keeps_groups or len(seeds[0][""]) == 1:
            pairs = [new - old for new, old in zip(changed, plain, strict=False)]
            changes.append(statistics.mean(pairs))
            variances.append(statistics.variance(pairs) / len(pairs))
        else:
            changes.append(statistics.mean(changed) - statistics.mean(plain))
            variances.append(statistics.variance(plain) * (1 / len(changed) + 1 / len(plain)))
    if not changes or (figure == "seconds" and change.keeps_groups):
        return None
    return Effect(statistics.mean(changes), math.sqrt(sum(variances)) / len(changes))


def _acts(change: Change, seeds: Sequence[dict[str, Figures]]) -> bool:
    tried = [(seed[""], seed[change.key]) for seed in seeds if change.key in seed]
    return any(old[key] != new[key] for old, new in tried for key in old if key != "seconds")


def rows(family: Family, results: Results, idle: list[str]) -> Iterator[list[str]]:
    """A constant that changes nothing but the time beyond chance is added to `idle` instead."""
    yield [f"*{family.title}*", *[""] * len(COLUMNS)]
    by_name = defaultdict(list)
    for change in family.changes:
        by_name[change.name].append({key: effect(results, change, key) for key in COLUMNS})
    for name, sides in by_name.items():
        effects = [side[key] for side in sides for key in COLUMNS if key != "seconds"]
        if len(sides) == 1 or any(found and found.is_real for found in effects):
            yield [name, *(_cell([side[key] for side in sides]) for key in COLUMNS)]
        else:
            idle.append(name)


def _cell(effects: Sequence[Effect | None]) -> str:
    return ", ".join(str(found or 0) for found in effects) if any(effects) else ""


def print_changes(names: Sequence[str], pool: ProcessPoolExecutor) -> None:
    trials = [
        Trial(name, method, program, seed)
        for name in names
        for method, programs in FAMILIES[name].trials.items()
        for program in programs
        for seed in range(FAMILIES[name].chance_seeds)
    ]
    trials.sort(key=lambda trial: trial.program)  # a process holds one program at a time
    results = defaultdict(lambda: defaultdict(list))
    for trial, found in zip(trials, pool.map(made, trials), strict=True):
        results[trial.family][trial.method, trial.program].append(found)
    idle: list[str] = []
    table = [row for n in names for row in rows(FAMILIES[n], list(results[n].values()), idle)]
    print_table(["", *COLUMNS.values()], table)
    print(f"Within chance, halved or doubled: {', '.join(idle)}.\n")


def greedy_chains(program: Program, limit: int) -> list[list[int]]:
    """Of OCP's own tree: the heaviest edges first, wherever they join two chains that fit."""
    father, size, cost = forest(heaviest_tree(program), program, limit)
    chain_of = [[block] for block in range(len(father))]
    for son in sorted((b for b, up in enumerate(father) if up != ROOT), key=lambda b: -cost[b]):
        upper, lower = chain_of[father[son]], chain_of[son]
        if upper[-1] == father[son] and sum(size[block] for block in upper + lower) <= limit:
            upper += lower
            for block in lower:
                chain_of[block] = upper
    return [chain for block, chain in enumerate(chain_of) if chain[0] == block]


def chain_shares(name: str) -> list[list[float]]:
    """At each page size, the crossings with OCP's chains over those with greedy ones and with none,
    packed alike: on the training run, and then on the unseen ones.
    """
    found, tried = [], subject(name)
    for size in PAGE_SIZES:
        plan = tried.plan(tried.runs["train"], size)
        program = plan.fit.unit_layout.program
        rivals = greedy_chains(program, size), [[block] for block in range(len(program.blocks))]
        kinds = cut_into_chains(heaviest_tree(program), program, size), *rivals
        places = [tried.places(pack(chains, program, size), plan) for chains in kinds]
        found.append([])
        for runs in (tried.runs["train"], tried.runs["unseen"]):
            ours, *others = (tried.means(runs, at, size)["crossings"] for at in places)
            found[-1] += (ours / other for other in others)
    return found


def print_chains(pool: ProcessPoolExecutor) -> None:
    shares = list(pool.map(chain_shares, SMALL))
    titles = [
        f"{runs}: ÷ {rival}" for runs in ("trained", "unseen") for rival in ("greedy", "none")
    ]
    table = [
        [
            title,
            *(
                f"{statistics.geometric_mean(s[n][at] for s in shares):.2f}"
                for n in range(len(PAGE_SIZES))
            ),
        ]
        for at, title in enumerate(titles)
    ]
    print_table(["", *(f"{size:,} B" for size in PAGE_SIZES)], table)


if __name__ == "__main__":
    wanted = sys.argv[1:] or [*FAMILIES, "chains"]
    if unknown := set(wanted) - {*FAMILIES, "chains"}:
        sys.exit(
            f"no family named {', '.join(sorted(unknown))}; there are {', '.join(FAMILIES)}, chains"
        )
    gc.set_threshold(10_000_000)  # as the command does
    print_machine()
    families = [name for name in wanted if name != "chains"]
    needed = {
        p for name in families for programs in FAMILIES[name].trials.values() for p in programs
    }
    for name in sorted(needed.union(SMALL if "chains" in wanted else ())):
        record(name)
    with ProcessPoolExecutor(os.cpu_count()) as pool:
        if families:
            print_changes(families, pool)
        if "chains" in wanted:
            print_chains(pool)
