"""The automatic layout: NetworkX's Kamada-Kawai from several starts, tidied at the size it is drawn."""

from collections.abc import Iterator

import networkx as nx
import numpy as np

from vcmcc.drawing import labels
from vcmcc.drawing.clutter import Sketch
from vcmcc.drawing.geometry import Points, middle, ring, segment_gap, size

_SMALL = 45
"""Up to this many vertices and edges a drawing can be clean, and several are tried."""
_WORK_FOR_BEAUTY, _WORK_FOR_ROOM = 450, 950
"""No new start is tried past this `Sketch.work`. A clock would make the result vary."""


def arrange(sketch: Sketch) -> Points:
    """Places for the vertices, in pixels."""
    if sketch.count <= 2:
        return np.array([0, 200][: sketch.count], dtype=np.complex128)
    if sketch.first_caption > _SMALL:
        points = _evened(_landscape(sketch, next(_starts(sketch))))
        return tidied(sketch, points, sweeps=4 if len(sketch.tips) <= 200 else 0)
    connected = nx.is_connected(incidence_graph(sketch))
    best, least = np.empty(0, dtype=np.complex128), np.inf
    for tries, start in enumerate(_starts(sketch), 1):
        points = _landscape(sketch, start)
        if not connected:
            # Loose parts drift far out, and would leave the rest no room.
            points = _evened(_evened(points))
        contacts, flaws = _judged(sketch, points)
        if contacts or flaws >= 1:
            points = tidied(sketch, _evened(points) if contacts > 3 else points)
            contacts, flaws = _judged(sketch, points)
        if 100 * contacts + flaws < least:
            best, least = points, 100 * contacts + flaws
        if least < 1 or sketch.work > (_WORK_FOR_BEAUTY if least < 100 else _WORK_FOR_ROOM) or tries == 8:
            break
    return best


def incidence_graph(sketch: Sketch) -> nx.Graph:
    """The vertices, joined directly by pairs, and through a node for its hub by each larger edge."""
    graph = nx.empty_graph(sketch.count)
    for j, members in enumerate(sketch.edges):
        if len(members) == 2:
            graph.add_edge(*members, weight=1)
        elif len(members) > 2:
            graph.add_edges_from(((sketch.count + j, v) for v in members), weight=0.65)
    return graph


def points_of(sketch: Sketch, positions: dict[int, Points]) -> Points:
    """The vertices of a NetworkX layout."""
    return np.array([complex(*positions[v]) for v in range(sketch.count)])


def tidied(sketch: Sketch, points: Points, sweeps: int = 5, crossing: float = 1.5) -> Points:
    """Let each vertex in turn take a step, ever shorter, where that clearly lessens the clutter."""
    if not sweeps:
        return points
    drawing = labels.with_labels(sketch, points, bend=False)
    across, upward = sketch.frame.real / 2, sketch.frame.imag / 2
    for sweep in range(sweeps):
        reach = 150 * 0.14 ** (sweep / sweeps)
        moves = reach * np.concatenate([[0], ring(10, sweep * 0.38), ring(7, sweep * 0.38) / 2.4])
        for vertex in range(sketch.count):
            spots = drawing[vertex] + moves
            spots = np.clip(spots.real, -across, across) + 1j * np.clip(spots.imag, -upward, upward)
            shares = _followers(sketch, drawing, vertex)
            drawings = drawing + (spots - drawing[vertex])[:, None] * shares
            own = sketch.tips == vertex
            lengths = np.abs(drawings[:, sketch.hubs[own]] - spots[:, None]) / 150
            cost = sketch.cost(drawings, np.flatnonzero(shares), crossing)
            cost += np.abs(moves) / 200 + (lengths**2).sum(axis=1)
            drawing = drawings[np.argmin(np.round(cost, 4))]
        labels.settle(sketch, drawing, bend=False, crossing=crossing)
    return drawing[: sketch.count]


def _followers(sketch: Sketch, drawing: Points, vertex: int) -> Points:
    """The share of a vertex's move that each mark makes with it. A pair's label stays on its line."""
    shares = np.zeros(len(drawing))
    shares[vertex] = 1
    for hub in sketch.hubs[sketch.tips == vertex]:
        members = sketch.edges[hub - sketch.count]
        shares[hub] = 1 / len(members)
        if len(members) == 2:
            near, far = (abs(drawing[hub] - drawing[v]) for v in (vertex, sum(members) - vertex))
            shares[hub] = far / (near + far + 1e-9)
    if vertex in sketch.captioned:
        shares[sketch.first_caption + sketch.captioned.index(vertex)] = 1
    return shares.astype(np.complex128)


def _judged(sketch: Sketch, points: Points) -> tuple[int, float]:
    """The contacts of the drawing that these vertices will get, and its crossings and bent lines."""
    drawing = labels.with_labels(sketch, sketch.fitted(points)[0])
    pairs = [(sketch.count + j, *e) for j, e in enumerate(sketch.edges) if sketch.edges.index(e) == j]
    hubs, starts, ends = drawing[np.array([p for p in pairs if len(p) == 3], dtype=np.intp).reshape(-1, 3).T]
    return sketch.contacts(drawing), sketch.crossings(drawing) + 3.0 * (
        segment_gap(hubs, starts, ends) > 1
    ).sum()


def _starts(sketch: Sketch) -> Iterator[Points]:
    """Kamada and Kawai's layout from a circle, from a planar drawing if there is one, and then at random."""
    graph = incidence_graph(sketch)
    nodes = list(graph) if sketch.first_caption <= _SMALL else list(range(sketch.count))
    lengths = {v: nx.single_source_dijkstra_path_length(graph, v) for v in nodes}
    apart = max(max(row.values()) for row in lengths.values()) * 0.5 + 0.8
    # Long distances are shortened, which curls a long thin graph up into the frame.
    distances = {u: {v: min(d := lengths[u].get(v, apart), 2.5 + d * 0.4, 7) for v in nodes} for u in nodes}
    shown = nx.empty_graph(nodes)
    for seed in range(100):
        if seed == 0:
            start = nx.circular_layout([v for v in nx.dfs_preorder_nodes(graph) if v in lengths])
        elif seed == 1 and nx.is_planar(graph):
            start = nx.planar_layout(graph)
        else:
            start = nx.random_layout(shown, seed=seed)
        yield points_of(sketch, nx.kamada_kawai_layout(shown, dist=distances, pos=start))


def _landscape(sketch: Sketch, points: Points) -> Points:
    """Turn a layout to lie flat, and stretch it into the frame as far as its size calls for."""
    turned = (points - points.mean()) * ring(72)[:36, None]
    widths, heights = np.ptp(turned.real, axis=1), np.ptp(turned.imag, axis=1)
    flattest = turned[np.argmin(np.round(heights * np.sqrt(widths + heights), 3))]
    # The first vertex goes to the upper left, where reading starts.
    first = flattest[0] - middle(flattest)
    flattest = flattest.real * (-1 if first.real > 0 else 1) + 1j * flattest.imag * (
        -1 if first.imag < 0 else 1
    )
    return sketch.fitted(flattest, max(1.0, sketch.first_caption / 8))[0]


def _evened(points: Points) -> Points:
    """Lloyd's relaxation: each vertex drifts to the centre of the part of the frame that is closest to it."""
    width, height = size(points)
    edge = 0.5 + 0.5 / np.sqrt(len(points))
    grid = np.linspace(-edge, edge, 60)[:, None] * width + 1j * np.linspace(-edge, edge, 26) * height
    samples, points = grid.ravel(), points - middle(points)
    for _ in range(min(len(points) // 4, 20)):
        closest = np.abs(samples[:, None] - points).argmin(axis=1)
        sums = points.copy()
        np.add.at(sums, closest, samples)
        points = sums / (np.bincount(closest, minlength=len(points)) + 1)
    points = points - middle(points)
    return points * min(old / max(new, 1e-9) for old, new in zip((width, height), size(points), strict=True))
