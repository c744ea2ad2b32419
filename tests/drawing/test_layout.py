import math
import random
import statistics
import subprocess
import sys
from contextlib import suppress
from dataclasses import replace
from itertools import combinations

import networkx as nx
import numpy as np
import pytest

from tests.support import awkward
from vcmcc import Edge, InputError, Instance, Vertex
from vcmcc.drawing.layout import hubs, labelled, place
from vcmcc.drawing.stress import majorized, path_lengths
from vcmcc.instance import Draft
from vcmcc.samples import NAMES, sample


def draft(count, edges, spots=()):
    places = dict(enumerate(spots))
    return Draft(
        [Vertex(str(v), 1, *places.get(v, (None, None))) for v in range(count)],
        [Edge(f"e{j}", [str(v) for v in members]) for j, members in enumerate(edges)],
    )


def spots_of(placed):
    return {v.id: (v.x, v.y) for v in placed.vertices}


def extent(points):
    xs, ys = zip(*points, strict=True)
    return max(xs) - min(xs), max(ys) - min(ys)


def closest_in_pixels(points):
    """The least distance between two points once they are fitted to the screen."""
    width, height = extent(points)
    return min(math.dist(p, q) for p, q in combinations(points, 2)) / max(width / 730, height / 285)


def gap(point, start, end):
    """From a point to a segment, by sampling."""
    along = (j / 200 for j in range(201))
    return min(math.dist(point, [a + t * (b - a) for a, b in zip(start, end, strict=True)]) for t in along)


def test_a_placed_instance_needs_no_numpy():
    code = (
        "import sys, vcmcc; from vcmcc.drawing.layout import place; i = vcmcc.load('first_steps');"
        "assert place(i) is i and 'numpy' not in sys.modules"
    )
    subprocess.run([sys.executable, "-c", code], check=True)


WITHOUT_SCIPY = """
import sys
sys.modules["scipy"] = None
import vcmcc
from vcmcc.analysis.generate import random_instance
from vcmcc.drawing.layout import hubs, place

for size in (8, 40):
    hubs(place(random_instance(size, size + 2, 2)))
assert "networkx" not in sys.modules
from vcmcc.drawing.shapes import SHAPES
for shape in SHAPES:
    hubs(place(vcmcc.load("natural_lp_gap"), fresh=True, shape=shape))
"""


def test_no_layout_needs_scipy_and_the_automatic_one_needs_no_networkx():
    subprocess.run([sys.executable, "-c", WITHOUT_SCIPY], check=True)


def test_paths_are_as_long_as_networkx_finds_them():
    graph = nx.gnm_random_graph(12, 13, seed=1)
    assert (path_lengths(12, list(graph.edges), hubs=True) == nx.floyd_warshall_numpy(graph)).all()


def test_majorization_recovers_points_from_their_distances():
    rng = np.random.default_rng(0)
    points, *starts = rng.random((7, 9)) + 1j * rng.random((7, 9))
    distances = abs(points[:, None] - points)
    layouts, stresses = majorized(np.array(starts), distances)
    best = layouts[stresses.argmin()]
    assert abs(best[:, None] - best) == pytest.approx(distances, abs=0.01)


@pytest.mark.parametrize("seed", range(25))
def test_awkward_instances_get_distinct_rounded_places_and_hubs(seed):
    instance = awkward(seed)
    placed = place(instance)
    assert isinstance(placed, Instance)
    assert (placed.costs, placed.edges, placed.constraints) == (
        instance.costs,
        instance.edges,
        instance.constraints,
    )
    points = list(spots_of(placed).values())
    assert all(round(value, 2) == value for point in points for value in point)
    assert all(math.dist(p, q) > 1 for p, q in combinations(points, 2))
    marks = [*points, *hubs(placed).values()]
    assert closest_in_pixels(marks) > 25


def test_fresh_ignores_the_old_places_and_is_repeatable():
    instance = sample("clinics")
    bare = replace(instance, vertices=[Vertex(v.id, v.cost) for v in instance.vertices])
    assert place(instance, fresh=True) == place(bare) != instance


def test_the_karate_club_is_spread_out_in_a_landscape():
    placed = place(draft(34, nx.karate_club_graph().edges))
    points = list(spots_of(placed).values())
    width, height = extent(points)
    assert 1.5 < width / height < 3.2
    assert closest_in_pixels(points) > 36
    assert 1.7 < statistics.median(min(math.dist(p, q) for q in points if q != p) for p in points) < 2.5
    assert closest_in_pixels([*points, *hubs(placed).values()]) > 12


@pytest.mark.parametrize(
    "graph",
    [nx.path_graph(20), nx.cycle_graph(12), nx.empty_graph(15), nx.caveman_graph(6, 3), nx.star_graph(9)],
    ids=["path", "cycle", "isolated", "triangles", "star"],
)
def test_simple_shapes_fill_a_landscape_with_lines_clear_of_other_vertices(graph):
    spots = spots_of(place(draft(len(graph), graph.edges)))
    width, height = extent(spots.values())
    assert 1.1 < width / height < 3.2
    assert closest_in_pixels(list(spots.values())) > 55
    for a, b in graph.edges:
        assert all(gap(spots[str(v)], spots[str(a)], spots[str(b)]) > 0.5 for v in graph if v not in (a, b))


def test_the_largest_drawing_keeps_its_vertices_apart():
    rng = random.Random(0)
    placed = place(draft(100, [rng.sample(range(100), rng.randint(1, 3)) for _ in range(300)]))
    assert closest_in_pixels(list(spots_of(placed).values())) > 18
    assert len(set(hubs(placed).values())) == 300


def test_past_the_drawing_limit_every_vertex_still_gets_its_own_place():
    spots = spots_of(place(draft(3000, [(0, 1)], [(5, 5)])))
    assert spots["0"] == (5, 5)
    assert len(set(spots.values())) == 3000


@pytest.mark.parametrize("unit", [1e-6, 1, 1e6])
def test_a_missing_vertex_goes_near_its_neighbour_and_the_others_stay(unit):
    known = [(2 * unit * x, 2 * unit * y) for x in range(4) for y in range(2)]
    spots = list(spots_of(place(draft(10, [(0, 1), (7, 8)], known))).values())
    assert spots[:8] == known
    assert math.dist(spots[8], spots[7]) < 3 * unit
    assert min(math.dist(p, q) for p, q in combinations(spots, 2)) > 1.5 * unit


@pytest.mark.parametrize("spot", [(0, 0), (1e12, -1e12)])
def test_equal_coordinates_still_give_separate_hubs_and_new_places(spot):
    placed = place(draft(4, [(0, 1), (0, 1), (2,), (0, 1, 2)], [spot] * 3))
    assert spots_of(placed)["3"] != spot
    stacked = replace(placed, vertices=placed.vertices[:3])
    assert len({spot, *hubs(stacked).values()}) == 5


@pytest.mark.parametrize("name", NAMES)
def test_in_the_samples_a_pair_has_its_hub_on_the_line(name):
    instance = sample(name)
    spots, found = spots_of(instance), labelled(instance, bundled=True).hubs
    for edge in instance.edges:
        if len(edge.vertices) == 2:
            assert gap(found[edge.id], *(spots[v] for v in edge.vertices)) < 0.01
    assert closest_in_pixels([*spots.values(), *set(found.values())]) > 45


def test_crossing_diagonals_slide_apart_along_their_lines():
    square = [(0, 0), (4, 0), (4, 2), (0, 2)]
    found = hubs(draft(4, [(0, 2), (1, 3)], square))
    assert math.dist(found["e0"], found["e1"]) > 0.35
    assert gap(found["e0"], square[0], square[2]) < 0.01
    assert gap(found["e1"], square[1], square[3]) < 0.01


def test_spokes_bend_around_a_vertex_in_the_way():
    line = [(0, 0), (2, 0), (4, 0)]
    hub = hubs(draft(3, [(0, 2)], line))["e0"]
    assert min(gap(line[1], hub, line[0]), gap(line[1], hub, line[2])) > 0.15


@pytest.mark.parametrize(("scale", "shift"), [(1e-7, 0), (3e5, 1e7), (1, -250)])
def test_hubs_follow_the_unit_and_the_origin(scale, shift):
    points, edges = [(0, 0), (2, 0), (4, 0), (1, 2)], [(0, 1), (0, 1), (0, 2), (3,), (3,), (0, 1, 3)]
    plain = hubs(draft(4, edges, points))
    moved = hubs(draft(4, edges, [(x * scale + shift, y * scale + shift) for x, y in points]))
    for edge, hub in moved.items():
        assert [(value - shift) / scale for value in hub] == pytest.approx(plain[edge], abs=1e-4)


def test_nothing_to_draw_and_nowhere_to_draw_it():
    assert hubs(place(Draft())) == {}
    with pytest.raises(InputError, match="“1” has no place"):
        hubs(draft(2, [(0, 1)], [(0, 0)]))


def crossings(placed):
    spots, found = spots_of(placed), hubs(placed)
    lines = [(found[edge.id], spots[v]) for edge in placed.edges for v in edge.vertices]

    def side(a, b, p):
        return round((b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0]), 6)

    return sum(
        side(*p, q[0]) * side(*p, q[1]) < 0 and side(*q, p[0]) * side(*q, p[1]) < 0
        for p, q in combinations(lines, 2)
    )


def shaped(graph, shape):
    graph = nx.convert_node_labels_to_integers(graph)
    return place(draft(len(graph), graph.edges), fresh=True, shape=shape)


def test_a_circle_puts_a_cycle_in_order():
    placed = shaped(nx.relabel_nodes(nx.cycle_graph(7), lambda v: 3 * v % 7), "circle")
    points = list(spots_of(placed).values())
    centre = [statistics.mean(axis) for axis in zip(*points, strict=True)]
    assert statistics.pstdev(math.dist(p, centre) for p in points) < 0.02
    assert crossings(placed) == 0


def test_two_sides_have_every_edge_between_them():
    placed = shaped(nx.complete_bipartite_graph(3, 4), "sides")
    spots = spots_of(placed)
    assert len({y for _, y in spots.values()}) == 2
    assert all(spots[a][1] != spots[b][1] for a, b in (edge.vertices for edge in placed.edges))


def test_a_tree_hangs_from_its_root():
    placed = shaped(nx.balanced_tree(2, 3), "tree")
    levels = sorted({v.y for v in placed.vertices}, reverse=True)
    assert [sum(v.y == y for v in placed.vertices) for y in levels] == [1, 2, 4, 8]
    assert crossings(placed) == 0


@pytest.mark.parametrize(
    "graph", [nx.complete_graph(4), nx.cubical_graph(), nx.octahedral_graph(), nx.wheel_graph(8)]
)
def test_a_planar_layout_has_no_crossing(graph):
    assert crossings(shaped(graph, "planar")) == 0


@pytest.mark.parametrize(("shape", "why"), [("planar", "lines that cross"), ("sides", "cycle of odd length")])
def test_a_shape_that_does_not_suit_says_why(shape, why):
    with pytest.raises(InputError, match=why):
        shaped(nx.complete_graph(5), shape)


@pytest.mark.parametrize("shape", ["circle", "sides", "tree", "planar"])
def test_any_shape_places_awkward_instances_or_refuses(shape):
    for seed in range(12):
        with suppress(InputError):
            points = spots_of(place(awkward(seed), fresh=True, shape=shape)).values()
            assert len(set(points)) == len(points)
