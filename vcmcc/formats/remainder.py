"""What is left of an input when rows or columns are struck out, and the way back to the input's own lines."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace

from vcmcc.formats import notices
from vcmcc.formats.builder import Parsed
from vcmcc.formats.source import Source
from vcmcc.support.errors import InputError


@dataclass
class Remainder:
    """`lines` says where each line of `source` stood in the input. It is empty if no line has moved."""

    source: Source
    lines: Sequence[int] = ()

    def line(self, own: int) -> int:
        """Where a line stood."""
        return self.lines[min(own, len(self.lines)) - 1] if self.lines else own

    def placed(self, parsed: Parsed) -> Parsed:
        """A reading of what is left, as one of the input."""
        if not self.lines:
            return parsed
        said = (
            notices.restated(notice.kind, [*map(self.line, notice.lines)], "line {}".format)
            if isinstance(notice, notices.Notice) and notice.lines
            else notice
            for notice in parsed.notices
        )
        marks = [mark._replace(line=self.line(mark.line)) for mark in parsed.marks]
        return replace(parsed, notices=tuple(said), marks=marks)

    @contextmanager
    def placing(self) -> Iterator[None]:
        """Make any refusal speak of the input's lines."""
        try:
            yield
        except InputError as error:
            if self.lines and error.line:
                error.restate(lambda line, _: f"line {self.line(line)}")
                error.line, error.other = self.line(error.line), error.other and self.line(error.other)
            raise
