"""How fast nice costs are found, and how nice they are: python -m benchmarks.nice_costs"""

import random
import statistics
import sys
import time

from benchmarks.figures import exit_code, machine, report
from tests.fixtures.student import student
from vcmcc.analysis.generate import random_instance
from vcmcc.teaching.nice_costs import nice_costs

SIZES = ((5, 6, 2), (7, 9, 2), (8, 11, 3), (12, 18, 3))
DRAWINGS = 40


def main() -> int:
    machine()
    for sizes in SIZES:
        seconds, in_run, in_table, costs = [], 0, 0, []
        for seed in range(DRAWINGS):
            drawing, start = random_instance(*sizes, seed=seed), time.perf_counter()
            instance = nice_costs(drawing, seed).instance
            seconds.append(time.perf_counter() - start)
            worked = student(instance, "", random.Random(0))
            large = {name.split()[1] for name, x in worked if not isinstance(x, str) and x.denominator > 6}
            in_run, in_table = in_run + (large <= {"speed", "time"}), in_table + (not large)
            costs.append(int(max(instance.costs.values())))
        report("{} vertices, {} edges, {} constraints: slowest".format(*sizes), max(seconds), "s", most=2)
        report("  denominators up to 6 in t, z, offers and slacks", 100 * in_run / DRAWINGS, "%")
        report("  and also in speeds and slack ÷ speed", 100 * in_table / DRAWINGS, "%")
        report("  the largest cost, median", statistics.median(costs), "")
    return exit_code()


if __name__ == "__main__":
    sys.exit(main())
