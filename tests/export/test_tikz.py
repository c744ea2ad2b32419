import re
from dataclasses import replace

import pytest

from vcmcc.export.tikz import picture
from vcmcc.samples import sample

POINT = r"\((-?[\d.]+),(-?[\d.]+)\)"


def discs(drawing):
    found = re.findall(rf"\\node\[vertex.*? at ({POINT}) .*\\bfseries (\w+)", drawing)
    return {name: point for point, _, _, name in found}


def test_each_edge_has_a_spoke_to_each_of_its_vertices():
    instance = sample("first_steps")
    drawing = picture(instance)
    at = {point: name for name, point in discs(drawing).items()}
    lines = [line for line in drawing.splitlines() if line.startswith(r"\draw")]
    reached = [tuple(at[point] for point in re.findall(r"-- (\(.*?\))", line)) for line in lines]
    assert reached == [edge.vertices for edge in instance.edges]


def test_a_cover_is_black_and_the_edges_it_misses_are_dashed():
    drawing = picture(sample("first_steps"), ["e", "a", "f"])
    assert sorted(re.findall(r"bought\] .*\\bfseries (\w+)", drawing)) == ["a", "e", "f"]
    assert (drawing.count(r"\draw[covered]"), drawing.count(r"\draw[open]")) == (6, 1)


@pytest.mark.parametrize("scale", [0, 1e-9, 1e9])
def test_any_unit_fits_the_page_with_the_vertices_apart(scale):
    instance = sample("first_steps")
    drawing = picture(
        replace(instance, vertices=[replace(v, x=v.x * scale, y=v.y * scale) for v in instance.vertices])
    )
    assert len(set(discs(drawing).values())) == 6
    assert 8 < max(float(x) for x, _ in re.findall(POINT, drawing)) <= 14
