"""Whole commands, refusals and exercises: python -m benchmarks.command_line"""

import subprocess
import sys
import tempfile
import time
from itertools import product
from pathlib import Path
from statistics import median

from benchmarks.figures import exit_code, machine, report
from vcmcc import samples
from vcmcc.teaching.exercises import LEVELS, SERIES, exercise

_ENTITIES = "".join(f'<!ENTITY e{j + 1} "{f"&e{j};" * 10}">' for j in range(9))
OVERSIZED = {
    "over 20 MB": "a b\n" * 5_100_000,
    "a huge count in a header": "p edge 999999999999 1\ne 1 2\n",
    "20,001 vertices": "".join(f"v{j} v{j + 1}\n" for j in range(20_000)),
    "200,001 edges": "".join(f"e{j}: v{j % 999} v{j % 1000}\n" for j in range(200_001)),
    "230,000 edges in set notation": "E = {" + "{a, b}, " * 230_000 + "}",
    "200,001 edges in a Python list": "[" + "(1, 2), " * 200_001 + "]",
    "200,001 edges in Pajek": "*Vertices 2\n*Edges\n" + "1 2\n" * 200_001,
    "150,000 vertices joined by hyphens": "".join(f"v{j}-v{j + 1}\n" for j in range(150_000)),
    "20,001 lists of neighbours": "".join(f"v{j}: v{j + 1}\n" for j in range(20_001)),
    "a huge exponent": "costs: a=1e999999999\ne1: a\n",
    "deep nesting": '{"incidences": ' + "[" * 1_000_000,
    "XML entities": f'<!DOCTYPE g [<!ENTITY e0 "x">{_ENTITIES}]><graphml><graph><node'
    f' id="&e9;"/></graph></graphml>',
}


def solve(file: str, expected_code: int) -> float:
    """Seconds for a whole `vcmcc solve` process."""
    start = time.perf_counter()
    done = subprocess.run(
        [sys.executable, "-m", "vcmcc", "solve", file], capture_output=True, text=True, check=False
    )
    if done.returncode != expected_code:
        raise RuntimeError(f"{file} gave exit code {done.returncode}: {done.stderr}")
    return time.perf_counter() - start


def main() -> int:
    machine()
    medians = [median(solve(name, 0) for _ in range(5)) for name in samples.NAMES]
    report("vcmcc solve, slowest sample (median of 5)", max(medians), "s", most=0.4)
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "input"
        for what, content in OVERSIZED.items():
            file.write_text(content)
            report(f"Refusing {what}", solve(str(file), 2), "s", most=2)
    for series in SERIES:
        times = []
        for seed, level, tie, reset_matters in product(range(15), LEVELS, (False, True), (False, True)):
            start = time.perf_counter()
            exercise(seed, level, tie=tie, reset_matters=reset_matters, series=series)
            times.append(time.perf_counter() - start)
        report(
            f"Generating an exercise of series {series} (slowest of {len(times)})", max(times), "s", most=2
        )
    return exit_code()


if __name__ == "__main__":
    sys.exit(main())
