"""Where the time of one audit goes."""

import cProfile
import pstats
from collections.abc import Callable

_ROUNDS = 20


def print_profile(work: Callable[[], object]) -> None:
    with cProfile.Profile() as profiler:
        for _ in range(_ROUNDS):
            work()
    functions = pstats.Stats(profiler).get_stats_profile().func_profiles
    whole, reading, evaluating = (functions[name].cumtime for name in ("verify", "load_session", "derive"))
    # A recursive function's calls are given as 'all/outermost'.
    expressions = int(functions["derive"].ncalls.partition("/")[0]) // _ROUNDS
    print(f"Reading the record: {reading / whole:.0%}")
    print(f"Evaluating {expressions:,} expressions: {evaluating / whole:.0%}")
    print(f"Running statements and wording findings: {(whole - reading - evaluating) / whole:.0%}")
    for name, function in sorted(functions.items(), key=lambda item: -item[1].tottime)[:5]:
        print(f"  In {name} itself: {function.tottime / whole:.0%}")
