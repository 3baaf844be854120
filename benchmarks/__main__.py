"""Measures speed and memory against the targets in docs/performance.md. Run: python -m benchmarks"""

import argparse
import json
import os
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np

import verifier
from benchmarks.editing import waits_for_errors
from benchmarks.lab_files import KINDS, Kind, write_file_session
from benchmarks.measure import Ratio, peak_megabytes, ratio, run
from benchmarks.profiling import print_profile
from benchmarks.sessions import USUAL_POINTS, write_session

COMMAND = Path(sys.executable).with_name("j551-verify")
BASELINE = """
import json, sys, lark, numpy, pydantic
class Record(pydantic.BaseModel):
    format: str
json.load(open(sys.argv[1]))
"""


def report(name: str, found: Ratio, target: str) -> None:
    print(f"{name}: {found.ratio:.2f} x ({found.first_s * 1e3:,.0f} / {found.second_s * 1e3:,.0f} ms), target {target}")


def audit(path: Path) -> Callable[[], object]:
    work = partial(verifier.verify, path, rules=verifier.load_rules())
    # A record that ended early would make a fast but empty benchmark.
    if (verdict := work().verdict) != "compliant":
        raise SystemExit(f"{path.name} is {verdict}")
    return work


def lab_files(folder: Path) -> None:
    for kind in KINDS:
        record, files = write_file_session(folder, kind)
        alone = partial(_read_alone, kind, files)
        if alone() != len(files) * USUAL_POINTS:
            raise SystemExit(f"{kind.peer} did not read every point")
        report(f"{kind.title}, verify / {kind.peer} reading", ratio(audit(record), alone, 21), f"<= {kind.target}")


def _read_alone(kind: Kind, files: list[Path]) -> int:
    return sum(map(kind.read_alone, files))


def lab_file_memory(folder: Path) -> None:
    for kind in KINDS:
        record = write_file_session(folder, kind, points=200_000).record
        print(f"1.2 million points as {kind.title}: {peak_megabytes([COMMAND, record]):.0f} MB, target < 200")


def against_zen(folder: Path) -> None:
    import zen

    path = write_session(folder / "usual.json")
    record, points = json.loads(path.read_text()), []
    for scan in record["runs"] + record["ambient"]:
        # The peer gets its limits ready made; their values do not change its work.
        limits = np.interp(scan["trace"]["frequency_mhz"], [75, 400], [34, 45]).tolist()
        points += [
            {"level": level, "limit": limit} for level, limit in zip(scan["trace"]["level"], limits, strict=True)
        ]
    check = partial(zen.compile_expression("all(points, #.level <= #.limit)").evaluate, {"points": points})
    if check() is not True:
        raise SystemExit("zen-engine stopped before the last point")
    report(f"verify / zen-engine, {len(points):,} points", ratio(audit(path), check, 21), "<= 0.20")


def profile(folder: Path) -> None:
    print_profile(audit(write_session(folder / "usual.json")))


def whole_process(folder: Path) -> None:
    path = write_session(folder / "usual.json")
    ours, baseline = partial(run, [COMMAND, path]), partial(run, [sys.executable, "-c", BASELINE, path])
    report("process / bare imports", ratio(ours, baseline, 21), "<= 1.3")


def growth(folder: Path) -> None:
    for name, size in (("points", USUAL_POINTS), ("runs", 4), ("samples", 6), ("transmissions", 50)):
        small, large = (write_session(folder / f"{name}-{n}.json", **{name: n}) for n in (size, 10 * size))
        report(f"10 x the {name}", ratio(audit(large), audit(small), 11), "<= 12")
    path = write_session(folder / "large.json", points=200_000)
    print(f"1.2 million points: {peak_megabytes([COMMAND, path]):.0f} MB, target < 200")


def archive(folder: Path) -> None:
    path, commands = write_session(folder / "usual.json"), {}
    for count in (100, 1000):
        records = folder / f"archive-{count}"
        records.mkdir()
        for number in range(count):
            os.link(path, records / f"{number}.json")
        commands[count] = [COMMAND, records, "--format", "jsonl", "--jobs"]
    one, two = (partial(run, [*commands[1000], jobs]) for jobs in (1, 2))
    report("1,000 records, one job / two", ratio(one, two, 3, warm_up=False), ">= 1.7")
    for count, command in commands.items():
        print(f"{count:,} records, two jobs: {peak_megabytes([*command, 2]):.0f} MB in the largest process")


def editing(folder: Path) -> None:
    waits = waits_for_errors(folder)
    print(f"Errors after a change: {waits.median * 1e3:.0f} ms, at most {waits.longest * 1e3:.0f} ms, target <= 333")
    print(f"Errors after starting the language server: {waits.first:.1f} s")


def main() -> None:
    measures = (lab_files, lab_file_memory, against_zen, profile, whole_process, growth, archive, editing)
    parts = {part.__name__: part for part in measures}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=list(parts))
    only = parser.parse_args().only
    with tempfile.TemporaryDirectory() as folder:
        for name in [only] if only else parts:
            parts[name](Path(folder))


if __name__ == "__main__":
    main()
