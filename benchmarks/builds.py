"""Each benchmark, linked in every way that is compared. All start from the same profiled IR."""

import json
import shlex
import shutil
import statistics
import sys
from collections.abc import Collection, Mapping, Sequence
from pathlib import Path

from harness import PAGER
from programs import CLANG, LINK, Benchmark, profiled_ir, run

CODE_ONLY = (CLANG, "-O2", "-fno-pic", "-w", "-Xclang", "-disable-llvm-passes")
SPLIT = ("-fsplit-machine-functions", "-mllvm", "-enable-ext-tsp-block-placement")
BOLT = "llvm-bolt-22"
BOLT_FLAGS = (
    *("-reorder-blocks=ext-tsp", "-reorder-functions=cdsort"),
    *("-split-functions", "-split-all-cold"),
)


def clang_builds(benchmark: Benchmark) -> dict[str, Path]:
    """With a section for each function, lld orders them by the profile's call graph."""
    builds = {}
    for name, file, flags in (("clang PGO", "pgo", ()), ("+ split, Ext-TSP", "split", SPLIT)):
        builds[name] = path = benchmark.home / file
        if not path.exists():
            flags = (*flags, "-ffunction-sections", "-Wl,--emit-relocs")
            run(
                *CODE_ONLY, *flags, *profiled_ir(benchmark), *LINK, *benchmark.libraries, "-o", path
            )
    return builds


def bolted(
    base: Path, runs: Sequence[Sequence[str]], prefix: str, splits: Sequence[str] = ("", "cdsplit")
) -> dict[str, Path]:
    """BOLT's rewrites of `base`, beside it, from instrumented runs with these arguments."""
    counting, counts = (base.with_name(f"{base.name}.{end}") for end in ("counting", "counts"))
    merged = base.with_name(f"{prefix}.fdata")
    if not counting.exists():
        each = ("-instrumentation-file-append-pid", f"-instrumentation-file={counts}/run")
        run(BOLT, base, "-instrument", *each, "-o", counting)
    if not merged.exists():
        shutil.rmtree(counts, ignore_errors=True)
        counts.mkdir()
        for arguments in runs:
            run(counting, *arguments)
        run("merge-fdata-22", *sorted(counts.iterdir()), "-o", merged)
    builds = {}
    for split in splits:
        builds[f"BOLT {split}".strip()] = path = base.with_name(f"{prefix}{split}")
        if not path.exists():
            strategy = [f"-split-strategy={split}"] if split else []
            run(BOLT, base, f"-data={merged}", *BOLT_FLAGS, *strategy, "-o", path)
    return builds


def bolt_builds(benchmark: Benchmark) -> dict[str, Path]:
    """Of the clang PGO build. BOLT does worse on the split one."""
    return bolted(clang_builds(benchmark)["clang PGO"], [benchmark.train], "bolt")


def saved_run(benchmark: Benchmark, afresh: bool = False) -> Path:
    """The program that was trained by it lies beside it."""
    path = benchmark.home / "run.json"
    if afresh or not path.exists():
        command = shlex.join(["{}", *benchmark.train])
        paged(benchmark, "trained", "--train", command, "--save-profile", path)
    return path


def paged_command(benchmark: Benchmark, name: str, *options: object) -> list[object]:
    path = benchmark.home / name
    outputs = ("-o", path, "--json", path.with_suffix(".json"))
    return [*PAGER, "build", *profiled_ir(benchmark), *outputs, *options, "--", *LINK]


def paged(benchmark: Benchmark, name: str, *options: object) -> Path:
    run(*paged_command(benchmark, name, *options))
    return benchmark.home / name


def measured(program: Path, arguments: Sequence[str]) -> dict[str, int]:
    """The figures of `measure`, with the faults for 16 and 64 frames under those numbers."""
    words = ("measure", "--frames", "16,64", "--json", "-", "--", program, *arguments)
    figures = json.loads(run(*PAGER, *words))
    return figures | {str(row["frames"]): row["faults"] for row in figures["faults"]}


Shares = dict[str, dict[str, float]]  # by build, then by figure


def shares_of_bolt(
    builds: Mapping[str, Path], bolts: Collection[str], arguments: Sequence[str]
) -> tuple[Shares, dict[str, int]]:
    """Each build's figures over those of the BOLT build with fewer crossings, and that one's."""
    if len({run(program, *arguments) for program in builds.values()}) > 1:
        sys.exit(f"the builds print different things for {shlex.join(arguments)}")
    figures = {name: measured(program, arguments) for name, program in builds.items()}
    bolt = min((figures[name] for name in bolts), key=lambda found: found["crossings"])
    keys = ("crossings", "taken", "instructions", "16", "64", "pages")
    return {
        name: {key: own[key] / bolt[key] for key in keys} for name, own in figures.items()
    }, bolt


def mean(workloads: Sequence[Shares], build: str, figure: str) -> float:
    return statistics.geometric_mean(shares[build][figure] for shares in workloads)
