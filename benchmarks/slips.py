"""How often a slip's cause is named: python -m benchmarks.slips"""

import sys

from benchmarks.figures import exit_code, report
from tests.fixtures.student import outcomes


def main() -> int:
    for slip, counts in outcomes(100).items():
        hundredth = counts["tables"] / 100
        if slip == "arithmetic":
            report("arithmetic: taken for a mix-up that gives the same", counts["guessed"] / hundredth, "%")
        else:
            report(f"{slip}, in {counts['tables']} tables: named", counts["named"] / hundredth, "%")
            truly = (counts["named"] + counts["alike"]) / hundredth
            report("  or told what is true of its table, as of another's", truly, "%", least=98)
            report("  beside another that fits the table as well", counts["others"] / hundredth, "%")
        report("  a contradicted one is named", counts["contradicted"] / hundredth, "%", most=0)
    return exit_code()


if __name__ == "__main__":
    sys.exit(main())
