"""The player in a notebook's cell."""

import html
from dataclasses import dataclass, field

from vcmcc.instance import Draft
from vcmcc.support.errors import InputError, quote
from vcmcc.support.rules import Rules


@dataclass(frozen=True)
class Player:
    """A page with the player in it, which a notebook shows in a frame of its own."""

    name: str
    page: str = field(repr=False)

    def _repr_html_(self) -> str:
        return (
            f'<iframe title="{html.escape(self.name)}" srcdoc="{html.escape(self.page)}" allow="fullscreen"'
            ' style="width:100%;height:640px;border:1px solid #d3dae6;border-radius:8px"></iframe>'
        )


def show(
    instance: Draft,
    *,
    cap: bool = True,
    balance: bool = True,
    reset: bool = True,
    predict: bool = False,
    step: int = 0,
    formulas: bool = False,
    bars: bool = False,
) -> Player:
    """The player on an instance, for the last line of a notebook's cell. It needs no server and no extension.

    Args:
        instance: Within the drawing limit.
        cap: With False, it opens on the run without this rule, beside the published one.
        balance: Likewise.
        reset: Likewise.
        predict: Whether it opens in predict mode.
        step: The step at which it opens, from 0. Past the last, it opens at the end.
        formulas: Whether it opens with the line of Figure 2, the names of the sets and (∗).
        bars: Whether it opens with the bars of the offers.
    """
    if not isinstance(instance, Draft):
        raise InputError("show takes an instance, such as vcmcc.load returns.")
    if type(step) is not int or step < 0:
        raise InputError(f"The step must be a whole number from 0 up, not {quote(step)}.")
    from vcmcc.export.standalone import standalone

    rules = Rules(cap, balance, reset)
    page = standalone(
        instance.finish(), rules=rules, predict=predict, step=step, formulas=formulas, bars=bars
    )
    return Player(instance.name or "vcmcc", page)
