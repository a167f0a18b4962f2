"""Each benchmark, linked in every way that is compared. All start from the same profiled IR."""

import json
import shlex
import tempfile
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
            run(*CODE_ONLY, *flags, *profiled_ir(benchmark), *LINK, "-o", path)
    return builds


def bolt_builds(benchmark: Benchmark) -> dict[str, Path]:
    """From an instrumented run of the training input. BOLT does worse on the split build."""
    base, builds = clang_builds(benchmark)["clang PGO"], {}
    counting, counts = base.with_suffix(".counting"), base.with_suffix(".fdata")
    if not counts.exists():
        run(BOLT, base, "-instrument", f"-instrumentation-file={counts}", "-o", counting)
        run(counting, *benchmark.train)
    for name, flags in (("BOLT", ()), ("BOLT cdsplit", ("-split-strategy=cdsplit",))):
        builds[name] = path = base.with_suffix(f".{name.split()[-1].lower()}")
        if not path.exists():
            run(BOLT, base, f"-data={counts}", *BOLT_FLAGS, *flags, "-o", path)
    return builds


def saved_run(benchmark: Benchmark) -> Path:
    path = benchmark.home / "run.json"
    if not path.exists():
        command = shlex.join(["{}", *benchmark.train])
        paged(benchmark, "trained", "--strategy", "ocp", "--train", command, "--save-profile", path)
    return path


def paged_command(benchmark: Benchmark, name: str, *options: object) -> list[object]:
    path = benchmark.home / name
    outputs = ("-o", path, "--json", path.with_suffix(".json"))
    return [*PAGER, "build", *profiled_ir(benchmark), *outputs, *options, "--", *LINK]


def paged(benchmark: Benchmark, name: str, *options: object) -> Path:
    run(*paged_command(benchmark, name, *options))
    return benchmark.home / name


def measured(program: Path, arguments: tuple[str, ...]) -> dict[str, int]:
    return json.loads(run(*PAGER, "measure", "--json", "-", "--", program, *arguments))


def page_cache_misses(program: Path, arguments: tuple[str, ...]) -> int:
    """Of a fully associative LRU cache of 16 pages. Unlike crossings, these include libc's."""
    with tempfile.NamedTemporaryFile("r") as record:
        options = ("--cache-sim=yes", "--I1=65536,16,4096", "--LL=8388608,16,4096")
        output = f"--cachegrind-out-file={record.name}"
        run("valgrind", "--tool=cachegrind", *options, output, program, *arguments)
        return int(record.read().rpartition("summary:")[2].split()[1])
