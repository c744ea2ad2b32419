"""`solve` beside that of the first release, taken from git: python -m benchmarks.beside_first_release

Each version has a process of its own, and they take turns on the same instance. A time is the least
processor time of nine runs.
"""

import subprocess
import sys
import tempfile
from dataclasses import replace
from itertools import product
from pathlib import Path

from benchmarks.figures import exit_code, machine, report, unpack_release
from vcmcc import Constraint, Instance, formats
from vcmcc.analysis.generate import random_instance
from vcmcc.support.seeded_random import SeededRandom

ROOT = Path(__file__).resolve().parent.parent
RELEASE = "b697e85"
SIZES = ((300, 300), (300, 1_500), (1_500, 1_500))
TIMER = """
import dataclasses, sys, time
sys.path.insert(0, sys.argv[1])
import vcmcc
instance = None
for line in sys.stdin:
    instance = vcmcc.load(line.strip()) if line.strip() else dataclasses.replace(instance)
    start = time.process_time()
    result = vcmcc.solve(instance)
    print(time.process_time() - start, result.cost, flush=True)
"""


def build(edge_size: int, sizes: tuple[int, int], percent: int) -> Instance:
    """1,000 vertices, 3,000 edges and 20 constraints, each of which asks for this share of its edges."""
    graph, rng = random_instance(1_000, 3_000, 0, edge_size=edge_size), SeededRandom(0)
    groups = [[graph.edges[j].id for j in rng.subset(3_000, rng.between(*sizes))] for _ in range(20)]
    demands = (Constraint(f"P{i}", tuple(g), len(g) * percent // 100) for i, g in enumerate(groups, 1))
    return replace(graph, constraints=tuple(demands))


def ask(timer: "subprocess.Popen[str]", line: str) -> tuple[float, str]:
    assert timer.stdin
    assert timer.stdout
    print(line, file=timer.stdin, flush=True)
    seconds, cost = timer.stdout.readline().split()
    return float(seconds), cost


def main() -> int:
    machine()
    with tempfile.TemporaryDirectory() as folder:
        unpack_release(RELEASE, folder)
        pipe = subprocess.PIPE
        timers = [
            subprocess.Popen([sys.executable, "-c", TIMER, root], stdin=pipe, stdout=pipe, text=True)
            for root in (folder, str(ROOT))
        ]
        for edge_size, sizes, percent in product((2, 3), SIZES, (10, 50, 100)):
            path = Path(folder, "instance.json")
            path.write_text(formats.write(build(edge_size, sizes, percent), "json"), "utf-8")
            runs = [[ask(timer, line) for timer in timers] for line in [str(path), *[""] * 9]][1:]
            (then, old_cost), (now, cost) = map(min, zip(*runs, strict=True))
            assert cost == old_cost
            what = f"f = {edge_size}, {sizes} edges, k {percent}%: {now:.3f} s against {then:.3f}"
            report(what, now / then, "×", most=1.2)
        for timer in timers:
            timer.communicate()
    return exit_code()


if __name__ == "__main__":
    sys.exit(main())
