"""The samples' names, and where their files are."""

import re
from pathlib import Path

from vcmcc.support.resources import SAMPLES

NAMES = (
    "opening_example",
    "first_steps",
    "plain_vertex_cover",
    "partial_cover",
    "partition_cover",
    "a_tie",
    "redundant_vertex",
    "why_the_cap_matters",
    "why_the_rate_matters",
    "why_the_reset_matters",
    "natural_lp_gap",
    "harmonic_cost",
    "tight_example",
    "greedy_set_cover",
    "classical_f_approximation",
    "clinics",
)
"""In teaching order; the first is the default."""


def find(name: str) -> Path | None:
    """The file of the sample with this name, ignoring case and the kind of separator."""
    key = re.sub(r"[\s-]+", "_", name.strip().lower()).removesuffix(".json")
    return SAMPLES / f"{key}.json" if key in NAMES else None
