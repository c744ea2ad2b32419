"""The three rules that the paper adds to the textbook's pricing method. Each can be switched off."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import product
from typing import TypedDict

from vcmcc.support.phrases import listed

_NAMES = {"cap": "the cap", "balance": "the rate 1/k", "reset": "the reset"}


class Switches(TypedDict):
    """Whether each rule is in force, as keywords and as JSON."""

    cap: bool
    balance: bool
    reset: bool


@dataclass(frozen=True, slots=True)
class Rules:
    """The rules in force. With any of them off the lower bound stays true, but the guarantee is gone.

    Attributes:
        cap: β counts a vertex's uncovered edges only up to the k that the constraint still needs.
        balance: Each z rises at the rate 1/k, not 1, so that the unfulfilled constraints hold equal values.
        reset: A fulfilled constraint sets its z to 0, and so takes back its offers.
    """

    cap: bool = True
    balance: bool = True
    reset: bool = True

    @classmethod
    def of(cls, fields: Mapping[str, object]) -> "Rules":
        """The rules that these fields name. One that is left out is in force."""
        return cls(*(bool(fields.get(rule, True)) for rule in _NAMES))

    @property
    def switches(self) -> Switches:
        return {"cap": self.cap, "balance": self.balance, "reset": self.reset}

    @property
    def off(self) -> tuple[str, ...]:
        """The rules that are switched off."""
        return tuple(rule for rule, on in self.switches.items() if not on)

    @property
    def missing(self) -> str:
        """The same in words.

        >>> Rules(cap=False, reset=False).missing
        'the cap and the reset'
        """
        return listed([_NAMES[rule] for rule in self.off])

    def divisor(self, residual: int) -> int:
        """What the time is divided by to give the z of a constraint that still needs this many edges."""
        return residual if self.balance else 1


PUBLISHED = Rules()
TEXTBOOK = Rules(cap=False, balance=False, reset=False)
EVERY = tuple(Rules(*switches) for switches in product([True, False], repeat=3))
