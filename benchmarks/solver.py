"""The fast solver against HiGHS, and its peak memory: python -m benchmarks.solver

Both get the same instance in the same process. The solver is timed from the instance to its verified
result, as the median of three runs. HiGHS is timed on the integer form of LP-(N) with no gap, once, after
the rows are built. Where it reaches its time limit, the ratio is only a lower bound.
"""

import argparse
import multiprocessing
import resource
import statistics
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace

from vcmcc import Constraint, Instance, Result, solve
from vcmcc.analysis.generate import random_instance
from vcmcc.analysis.linear import highs
from vcmcc.analysis.linear.program import natural_program

SIZES = (1_000, 10_000)
LEAST_RATIO = 5
MOST_MEGABYTES = 500
KINDS = {
    "hypergraph": "edges of 2 or 3 vertices; 20 constraints, each k from a third to all of its edges",
    "graph": "edges of 2 vertices; 20 constraints, each k half of its edges",
    "each": "the hypergraph, with one constraint per edge",
}


def build(kind: str, vertices: int) -> Instance:
    """One of KINDS, with three edges per vertex and costs from 1 to 9."""
    instance = random_instance(vertices, 3 * vertices, 20, edge_size=2 if kind == "graph" else 3)
    if kind == "graph":
        return replace(
            instance, constraints=tuple(replace(c, k=len(c.edges) // 2) for c in instance.constraints)
        )
    if kind == "each":
        return replace(instance, constraints=tuple(Constraint(e.id, (e.id,), 1) for e in instance.edges))
    return instance


def time_solver(instance: Instance) -> tuple[float, Result]:
    seconds = []
    for _ in range(3):
        fresh = replace(instance)  # Without the views that an earlier run cached.
        start = time.perf_counter()
        result = solve(fresh)
        seconds.append(time.perf_counter() - start)
    return statistics.median(seconds), result


def time_highs(instance: Instance, limit: float) -> tuple[float, int | None]:
    """Seconds, and the optimum if it was proved."""
    columns, rows = natural_program(instance)
    costs = [float(vertex.cost) for vertex in instance.vertices]
    start = time.monotonic()
    chosen, bound = highs.solve_integer(
        costs + [0.0] * (columns - len(costs)), rows, [True] * len(costs), start + limit
    )
    seconds = time.monotonic() - start
    best = None if chosen is None else round(sum(costs[v] for v in chosen))
    return seconds, best if best is not None and bound > best - 0.999 else None


def peak_memory(kind: str) -> tuple[float, float]:
    """Seconds to solve the largest instance, and this process's peak megabytes."""
    instance = build(kind, SIZES[-1])
    start = time.perf_counter()
    solve(instance)
    seconds = time.perf_counter() - start
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return seconds, peak / 1e6 * (1 if sys.platform == "darwin" else 1024)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--limit", type=float, default=30, help="seconds for each run of HiGHS")
    limit = parser.parse_args().limit
    print("Seeded random instances with 3 edges per vertex and costs from 1 to 9:")
    for kind, description in KINDS.items():
        print(f"  {kind}: {description}")

    met = True
    print(f"\nA whole fresh process at {SIZES[-1]:,} vertices (target: under {MOST_MEGABYTES} MB)")
    for kind in ("hypergraph", "each"):
        with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
            seconds, megabytes = pool.submit(peak_memory, kind).result()
        met &= megabytes < MOST_MEGABYTES
        print(f"  {kind:<11}{megabytes:6.0f} MB peak, solved in {seconds:.2f} s", flush=True)

    warm_up = random_instance(30, 30, 2)
    solve(warm_up, exact=False)
    time_highs(warm_up, limit)
    print(f"\nAgainst HiGHS (target: at least {LEAST_RATIO}× faster)")
    print(
        f"  {'instance':<11}{'vertices':>9}{'solve':>10}{'HiGHS':>10}{'ratio':>16}{'cost':>8}{'optimum':>10}"
    )
    for kind in ("hypergraph", "graph"):
        for vertices in SIZES:
            instance = build(kind, vertices)
            ours, result = time_solver(instance)
            theirs, best = time_highs(instance, limit)
            met &= theirs / ours >= LEAST_RATIO
            ratio = f"{'at least ' * (best is None)}{theirs / ours:.1f}×"
            print(
                f"  {kind:<11}{vertices:>9,}{ours:>8.3f} s{theirs:>8.2f} s{ratio:>16}"
                f"{result.cost!s:>8}{'unproved' if best is None else best:>10}",
                flush=True,
            )
    print("\nEvery target is met." if met else "\nA target is missed.")
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
