"""The pieces that the Compare page is made of.

Text goes out as escaped HTML and never as Markdown, so a user's names stay as typed.
"""

from collections.abc import Iterable, Mapping, Sequence
from html import escape
from typing import Any

import streamlit as st

from vcmcc.drawing.charts import Figure
from vcmcc.drawing.scene import scene
from vcmcc.formats import native
from vcmcc.instance import Instance
from vcmcc.ui.component import mount


def lead(sentence: str) -> None:
    """The sentence that a part opens with."""
    _show(f'<p class="lead">{escape(sentence)}</p>')


def note(text: str) -> None:
    """Quieter text, such as the words for a formula's symbols."""
    _show(f'<p class="muted">{escape(text)}</p>')


def table(label: str, header: Sequence[str], rows: Iterable[Sequence[str]], *, wraps: int = -1) -> None:
    """A table that scrolls inside itself. The column numbered `wraps` may run over several lines."""

    def cell(column: int, text: str) -> str:
        return f"<td{' class=wraps' * (column == wraps)}>{escape(text)}</td>"

    head = "".join(f'<th scope="col">{escape(text)}</th>' for text in header)
    body = "".join(f"<tr>{''.join(cell(*pair) for pair in enumerate(row))}</tr>" for row in rows)
    sheet = f'<div class="sheet" tabindex="0" role="group" aria-label="{escape(label)}">'
    _show(f"{sheet}<table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table></div>")


def chart(key: str, figure: Figure, label: str, *, opens_trials: bool = False) -> None:
    """A chart, with a label for those who cannot see it. One of trials takes the rest of the window."""
    mount("report/chart", key=key, figure=figure, label=label, opensTrials=opens_trials)


def drawing(
    key: str, instance: Instance, solutions: Sequence[Mapping[str, Any]], *, example: bool = False
) -> None:
    """A placed instance with solutions to choose from (`Solution` in web/report/solutions.js).

    An `example` is not the visitor's own, and the toolbar refers to it for as long as it is shown.
    """
    document = native.to_document(instance) if example else None
    mount("report/solutions", key=key, scene=scene(instance), solutions=solutions, example=document)


def opener(key: str, label: str, instance: Instance) -> None:
    """A button that opens an instance in the stepper."""
    mount("report/opener", key=key, label=label, instance=native.to_document(instance))


def _show(markup: str) -> None:
    st.html(f'<div class="vc report">{markup}</div>')
