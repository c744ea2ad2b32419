"""The instance as flat arrays, for the floating-point solver."""

from collections.abc import Iterable, Sequence
from itertools import chain

import numpy as np
from numpy.typing import NDArray

from vcmcc.instance import Instance
from vcmcc.limits import check_count

Ints = NDArray[np.intp]
Floats = NDArray[np.float64]

_MOST_LINKS = 20_000_000


class Table:
    """One cell for each vertex and constraint that share an edge, ordered by constraint.

    Vertices, edges and constraints are known by their positions. Constraints with k = 0 are left out.

    Attributes:
        constraints: The constraints that ask for anything.
        vertex: Each cell's vertex.
        constraint: Each cell's constraint.
        reach: Each cell's number of edges, |P_i(v)|.
        starts: Constraint i has the cells from starts[i] up to starts[i + 1].
        edges_at: The edges that hold each vertex.
        owners: The constraints that list each edge.
    """

    def __init__(self, instance: Instance) -> None:
        self.constraints = [c for c in instance.constraints if c.k]
        vertex_place = {vertex.id: v for v, vertex in enumerate(instance.vertices)}
        edge_place = {edge.id: e for e, edge in enumerate(instance.edges)}
        members = [[vertex_place[v] for v in edge.vertices] for edge in instance.edges]
        self.edges_at: list[list[int]] = [[] for _ in vertex_place]
        for e, edge in enumerate(members):
            for v in edge:
                self.edges_at[v].append(e)
        self.owners: list[list[int]] = [[] for _ in members]
        for i, c in enumerate(self.constraints):
            for name in c.edges:
                self.owners[edge_place[name]].append(i)

        # A link is a vertex, an edge that holds it and a constraint that lists the edge. They go by edge.
        sizes, listings = _ints(map(len, members)), _ints(map(len, self.owners))
        check_count(
            int(sizes @ listings), "vertices in the edges of all constraints together", most=_MOST_LINKS
        )
        listed = np.repeat(np.arange(len(members)), listings)
        link_vertex = _ints(chain.from_iterable(members))[spans(_starts(sizes), listed)]
        link_constraint = np.repeat(_ints(chain.from_iterable(self.owners)), sizes[listed])
        keys, self._link_cell, self.reach = np.unique(
            link_constraint * len(vertex_place) + link_vertex, return_inverse=True, return_counts=True
        )
        self._link_starts: list[int] = _starts(sizes * listings).tolist()
        self.constraint, self.vertex = np.divmod(keys, max(len(vertex_place), 1))
        self.starts = _starts(np.bincount(self.constraint, minlength=len(self.constraints)))

    def cells_of_edges(self, edges: Sequence[int]) -> Ints:
        """The cells that count these edges, each as often as it counts one."""
        starts = self._link_starts
        return np.concatenate([self._link_cell[starts[e] : starts[e + 1]] for e in edges])

    def cells_of_constraints(self, constraints: Sequence[int]) -> Ints:
        """The cells of these constraints."""
        return spans(self.starts, _ints(constraints))


def spans(starts: Ints, chosen: Ints) -> Ints:
    """The ranges from starts[j] up to starts[j + 1], for each chosen j, one after another.

    >>> spans(np.array([0, 2, 3, 6]), np.array([2, 0])).tolist()
    [3, 4, 5, 0, 1]
    """
    ends = starts[chosen + 1]
    lengths = ends - starts[chosen]
    shifts = (ends - lengths.cumsum()).repeat(lengths)
    places: Ints = shifts + np.arange(len(shifts))
    return places


def _ints(values: Iterable[int]) -> Ints:
    return np.fromiter(values, dtype=np.intp)


def _starts(lengths: Ints) -> Ints:
    return np.concatenate(([0], np.cumsum(lengths)))
