"""The colours, for both themes. The style sheets and the Plotly charts all take theirs from here."""

from dataclasses import asdict, dataclass


@dataclass(frozen=True)
class Theme:
    """One theme. Every colour but `line`, `panel` and `mark` has 4.5:1 contrast with `paper`."""

    paper: str
    panel: str
    line: str
    muted: str
    ink: str
    accent: str
    mark: str
    good: str
    bad: str
    neutral: str
    constraints: tuple[str, ...]

    def colour(self, index: int, count: int) -> str:
        """The colour of a constraint, by its place among `count`. Past eight they are all neutral."""
        return self.constraints[index] if count <= len(self.constraints) else self.neutral


LIGHT = Theme(
    paper="#ffffff",
    panel="#f1f4f9",
    line="#d3dae6",
    muted="#526079",
    ink="#141c2e",
    accent="#1d4f91",
    mark="#fff1bf",
    good="#0a7044",
    bad="#b42318",
    neutral="#5b6b88",
    constraints=("#0a6cb5", "#b84700", "#00785c", "#a8378a", "#7f6500", "#6548c9", "#c02848", "#476b78"),
)
DARK = Theme(
    paper="#10151f",
    panel="#1c2433",
    line="#364258",
    muted="#a3b0c7",
    ink="#e9eef7",
    accent="#8fbdf5",
    mark="#3b3210",
    good="#5fd6a0",
    bad="#ff9a8f",
    neutral="#93a3c0",
    constraints=("#5db4f5", "#ff9d57", "#45cfa6", "#ec8fd2", "#e0c34a", "#ad9cff", "#ff8096", "#8fbcca"),
)


def css() -> str:
    """Both themes as CSS variables: --vc-ink and so on, and --vc-c0 to --vc-c7 for the constraints."""

    def variables(theme: Theme) -> str:
        colours = asdict(theme) | {f"c{i}": colour for i, colour in enumerate(theme.constraints)}
        del colours["constraints"]
        return "".join(f"--vc-{name}:{colour};" for name, colour in colours.items())

    return f":root,.vc.printed{{{variables(LIGHT)}}}\n:root[data-vc-theme=dark]{{{variables(DARK)}}}\n"
