"""A reading: one way to understand the numbers in an input as a graph."""

from dataclasses import dataclass
from typing import NamedTuple

from dsukit.drawing.graph import MAX_EDGES, Edge, EdgeStyle, Graph, check_size

# An input may state a huge n and have few edges. Above this n, only the edges' ends are listed.
MAX_LISTED_VERTICES = 1000


class InputEdge(NamedTuple):
    """An edge as a row of the input gives it."""

    u: int
    v: int
    label: str
    is_dashed: bool = False


@dataclass(frozen=True)
class Reading:
    """The graph in one test, if that test has a certain form.

    Attributes:
        form: that form in words, for the caption.
        vertex_count: the n that the test's first row states.
        edges: in the order of the input.
        vertex_values: a word for each vertex, or empty if the test has no such row.
    """

    form: str
    vertex_count: int
    edges: list[InputEdge]
    vertex_values: list[str]

    @property
    def first_vertex(self) -> int:
        """The number of the first vertex: 0 if some edge names a vertex 0, and otherwise 1."""
        names_zero = any(edge.u == 0 or edge.v == 0 for edge in self.edges)
        return 0 if names_zero else 1

    def has_edges_in_range(self) -> bool:
        """Return whether both ends of every edge are among the n vertices."""
        last_vertex = self.first_vertex + self.vertex_count - 1
        return all(max(edge.u, edge.v) <= last_vertex for edge in self.edges)

    def is_acyclic(self) -> bool:
        """Return whether no edge closes a cycle. With n - 1 edges, that makes a tree."""
        parent: dict[int, int] = {}  # A union-find forest, in which a root has no entry.

        def find(v: int) -> int:
            while v in parent:
                above = parent[v]
                parent[v] = parent.get(above, above)  # Skipping a level keeps later walks short.
                v = above
            return v

        for edge in self.edges:
            root_u, root_v = find(edge.u), find(edge.v)
            if root_u == root_v:
                return False
            parent[max(root_u, root_v)] = min(root_u, root_v)
        return True

    def to_graph(self, directed: bool) -> Graph:
        """Return the graph to draw, with arrows for its solid edges if it is directed."""
        if len(self.edges) > MAX_EDGES:  # Refuse a huge graph before taking the time to build it.
            check_size(self.vertex_count, len(self.edges))

        graph = Graph(caption=f"read as {self.form}; vertices from {self.first_vertex}")
        if self.vertex_count <= MAX_LISTED_VERTICES:
            notes = self.vertex_values or [""] * self.vertex_count
            graph.vertices = {str(v): note for v, note in enumerate(notes, self.first_vertex)}
        else:
            graph.caption += "; lone vertices left out"

        solid_style = EdgeStyle.ARROW if directed else EdgeStyle.PLAIN
        for edge in self.edges:
            style = EdgeStyle.DASHED if edge.is_dashed else solid_style
            graph.add_edge(Edge(str(edge.u), str(edge.v), style, edge.label))
        return graph
