import re
from dataclasses import replace

import pytest

from vcmcc.export.tikz import picture
from vcmcc.samples import sample

POINT = r"\((-?[\d.]+),(-?[\d.]+)\)"


def discs(drawing):
    found = re.findall(rf"\\node\[vertex.*? at ({POINT}) .*\\bfseries (\w+)", drawing)
    return {name: point for point, _, _, name in found}


def test_each_edge_reaches_its_vertices_in_the_colour_of_each_of_its_constraints():
    instance = sample("first_steps")
    drawing = picture(instance)
    at = {
        name: complex(*map(float, re.match(POINT, point).groups())) for name, point in discs(drawing).items()
    }
    reached = []
    for paint, path in re.findall(r"\\draw\[vc(\d).*?\] (.*)", drawing):
        ends = [complex(float(x), float(y)) for x, y in re.findall(rf"-- {POINT}", path)]
        reached.append((f"P{int(paint) + 1}", tuple(v for end in ends for v in at if abs(at[v] - end) < 0.1)))
    assert reached == [(i, e.vertices) for e in instance.edges for i in instance.constraints_of[e.id]]


def test_a_cover_is_black_and_the_edges_it_covers_are_ticked():
    drawing = picture(sample("first_steps"), ["e", "a", "f"])
    assert sorted(re.findall(r"bought\] .*\\bfseries (\w+)", drawing)) == ["a", "e", "f"]
    assert re.findall(r"\{(e\d)\}\\,\$\\surd", drawing) == ["e1", "e2", "e3", "e5", "e6", "e7"]


@pytest.mark.parametrize("scale", [0, 1e-9, 1e9])
def test_any_unit_fits_the_page_with_the_vertices_apart(scale):
    instance = sample("first_steps")
    drawing = picture(
        replace(instance, vertices=[replace(v, x=v.x * scale, y=v.y * scale) for v in instance.vertices])
    )
    assert len(set(discs(drawing).values())) == 6
    assert 8 < max(float(x) for x, _ in re.findall(POINT, drawing)) <= 14
