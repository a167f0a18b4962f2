"""What `ablation.py` changes: each step that it turns off, and each constant that it varies."""

from collections.abc import Iterator, Mapping, Sequence
from importlib import import_module
from types import ModuleType
from typing import NamedTuple

arranging, passes, forecast, grouping, search, sharing, tiers, vertices = (
    import_module(f"pager.strategies.refined.{name}")
    for name in [
        "arranging",
        "fiduccia_mattheyses",
        "forecast",
        "grouping",
        "search",
        "sharing",
        "tiers",
        "vertices",
    ]
)
choosing, counts, inferring = (
    import_module(f"pager.{name}") for name in ("link.choosing", "link.counts", "runs.inferring")
)


class Change(NamedTuple):
    name: str  # a constant has two changes of one name, halved and then doubled
    patches: Sequence[tuple[ModuleType, str, object]]
    is_step: bool

    @property
    def key(self) -> str:
        return self.name if self.is_step else f"{self.name} = {self.patches[0][2]}"

    @property
    def keeps_groups(self) -> bool:
        """Whether it comes after the search, which then need not run again."""
        return all(module in (arranging, sharing) for module, _, _ in self.patches)


class Family(NamedTuple):
    title: str
    trials: Mapping[str, Sequence[str]]  # for each method of `Subject`, the programs
    changes: Sequence[Change]
    seeds: int = 2  # for a constant
    step_seeds: int = 4
    chance_seeds: int = 8  # without a change


def off(step: str, module: ModuleType, **values: object) -> Change:
    return Change(step, [(module, name, value) for name, value in values.items()], is_step=True)


def varied(module: ModuleType, names: str, at_most: float = float("inf")) -> Iterator[Change]:
    for name in names.split():
        value, file = getattr(module, name), module.__name__.rpartition(".")[2]
        for new in (value // 2 if isinstance(value, int) else value / 2, min(2 * value, at_most)):
            # `grouping` has imported one of the constants of `search`.
            owners = [module, grouping] if name == "COARSE_SIZE" else [module]
            yield Change(f"`{file}.{name}`", [(owner, name, new) for owner in owners], False)


def _first(unchanged: object, *_: object) -> object:
    return unchanged


def _same_groups(_: object, groups: object, *__: object, **___: object) -> object:
    return groups


def _singly(graph: object, *_: object) -> list[list[int]]:
    return [[v] for v in range(len(graph.sizes))]


SMALL, LARGE = ("lua", "sqlite", "quickjs"), ("cpython-thin", "cmake", "cc1")
STEPS_OF_REFINED = [
    off("The forecast's square root", forecast, SMOOTHING=0),
    off("Flow into branches and calls that never ran", forecast, LEAK=0),
    off("… and into any function, for pointers", forecast, UNCALLED=0),
    off("Extra flow in loops that never ran", forecast, COLD_LOOP=1),
    off("The compiler's branch probabilities", forecast, Untaken=type(None)),
    off("Likely code in the hot pages", tiers, LIKELY_SHARE=0),
    off("OCP's chains", grouping, _chains=lambda _, __, graph, *___: _singly(graph)),
    off("Improving before each search", grouping, _improved=_same_groups),
    off("The search", grouping, searched=_same_groups),
    off("… by the counts, not the forecast", grouping, _blended=lambda _, graph, *__: graph),
    off("… merging a region afresh", search, AFRESH=0),
    Change("Coarse vertices", [(m, "COARSE_SIZE", 0) for m in (search, grouping)], True),
    off("Groups that are entered most, first", sharing, _most_entered_first=_first),
    off("Gaps filled with neighbours", arranging, _with_neighbours=_first),
    off("Merging the code that never ran", arranging, merge=_singly),
    off("Ext-TSP within a page", arranging, ordered=_first),
]
# These are within chance on the small programs, and so are tried on the large ones too.
DOUBTFUL = (
    "… and into any function, for pointers",
    "Extra flow in loops that never ran",
    "Improving before each search",
    "Groups that are entered most, first",
)
FAMILIES = {
    "refined": Family(
        "`refined`, on Lua, SQLite and QuickJS",
        {"trained": SMALL},
        [
            *STEPS_OF_REFINED,
            *varied(forecast, "SMOOTHING LEAK UNMADE_CALL UNCALLED COLD_LOOP ROUNDS"),
            *varied(forecast, "KEPT_BY_CALL", at_most=1),
            *varied(tiers, "LIKELY_SHARE HALVINGS"),
            *varied(grouping, "CHAIN_LIMIT USUAL_STEPS WORTH_ON_CHAINS WORTH_ON_VERTICES"),
            *varied(grouping, "ON_CHAINS", at_most=1),
            *varied(search, "LARGEST_REGION DISTURBANCE COARSE_SIZE"),
            *varied(search, "AFRESH", at_most=1),
            *varied(passes, "PATIENCE ROUNDS SLIGHT"),
        ],
    ),
    "profile": Family(
        "The counts, on the same",
        {"counted": SMALL},
        [
            off("The compiler's profile beside a run", counts, PROFILE_SHARE=0),
            *varied(counts, "PROFILE_SHARE"),
        ],
        chance_seeds=4,
    ),
    "startup": Family(
        "`refined` with start-up runs, on CPython, CMake and `cc1`",
        {"started": LARGE},
        [
            *(step for step in STEPS_OF_REFINED if step.name in DOUBTFUL),
            off("Cold blocks joined", vertices, LARGEST_VERTEX=0),
            off("… only if of like heat", vertices, LIKE_HEAT=1e30),
            off("Extra code in start-up's pages", tiers, STARTUP_EXTRA=0),
            off("… up to a limit in bytes", tiers, MOST_EXTRA=1e30),
            off("Loose groups split", sharing, SPLIT_SHARES=[0]),
            *varied(vertices, "HOTTEST_BLOCKS"),
            *varied(tiers, "STARTUP_EXTRA MOST_EXTRA"),
        ],
        step_seeds=2,
        chance_seeds=4,
    ),
    "choosing": Family(
        "The choice of likely code, on the same",
        {"chosen": LARGE},
        [
            off("Likely code after the pages", choosing, LEAST_CHANCE=1e30),
            off("Chance by neighbours", choosing, BY_NEIGHBOURS=0),
            off("Chance by the profile", choosing, BY_PROFILE=0),
            off("Chance by callers", choosing, BY_CALLER=0),
            off("Small functions first", choosing, SIZE_EXPONENT=0),
            *varied(choosing, "LEAST_CHANCE SIZE_EXPONENT NEIGHBOURS BY_NEIGHBOURS"),
            *varied(choosing, "BY_PROFILE BY_CALLER FAN_OUT_EXPONENT PASSED_OVER ROUNDS"),
            *varied(choosing, "GREATEST_CHANCE", at_most=1),
        ],
        seeds=4,
        chance_seeds=4,
    ),
    "inferring": Family(
        "Inferring jumps from samples, on Lua and yaml-cpp",
        {"sampled": ("lua", "yaml-cpp"), "timed": ("lua", "yaml-cpp")},
        [
            off("Fitting the flow", inferring, ROUNDS=0),
            off("… leaning to the compiler's odds", inferring, PRIOR=0),
            off("Blocks without a sample", inferring, FAINT=1e30),
            off("Empty blocks", inferring, _empty_ones_passed=lambda *_: []),
            off("Returns", inferring, _with_returns=_first),
            off("… through tail calls", inferring, TAIL_CALLS=0),
            *varied(inferring, "ROUNDS PRIOR TRUSTED FAINT"),
        ],
        step_seeds=2,
        chance_seeds=4,
    ),
}
