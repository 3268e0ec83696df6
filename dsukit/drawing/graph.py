"""A graph to draw, and the limits on its size."""

from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

from dsukit.base.errors import UserError

MAX_VERTICES = 60
MAX_EDGES = 150
# A picture shows one vertex without an edge for each vertex with one, and this many more.
SPARE_LONE_VERTICES = 12


class EdgeStyle(StrEnum):
    """How an edge is drawn. The values are the symbols that a problem's `graph.py` prints."""

    PLAIN = "--"
    ARROW = "->"
    DASHED = ".."  # It stands for a question or a removal, so it joins no components.


class Edge(NamedTuple):
    """An edge between the vertices named u and v. An arrow points from u to v."""

    u: str
    v: str
    style: EdgeStyle = EdgeStyle.PLAIN
    label: str = ""


@dataclass
class Graph:
    """All that a picture shows.

    Attributes:
        vertices: maps the name of each vertex to the note beside it, which may be empty.
        edges: may hold self-loops and parallel edges.
        positions: where the user wants the vertices. It is ignored unless it has all of them.
        caption: the line of text below the picture.
    """

    vertices: dict[str, str] = field(default_factory=dict)
    edges: list[Edge] = field(default_factory=list)
    positions: dict[str, complex] = field(default_factory=dict)
    caption: str = ""

    def add_vertex(self, name: str) -> None:
        """Add a vertex with no note, unless it is there already."""
        self.vertices.setdefault(name, "")

    def add_edge(self, edge: Edge) -> None:
        """Add an edge, and those of its ends that are new."""
        self.edges.append(edge)
        self.add_vertex(edge.u)
        self.add_vertex(edge.v)

    def make_readable(self) -> None:
        """Leave out the vertices that have no edge, if there are many of them.

        Raise UserError if the graph is empty, or too large even so.
        """
        if not self.vertices:
            raise UserError("the graph has no vertex, so there is nothing to draw")
        if not self.edges:
            check_size(len(self.vertices), 0)
            return

        endpoints = {edge.u for edge in self.edges} | {edge.v for edge in self.edges}
        check_size(len(endpoints), len(self.edges))
        lone_count = len(self.vertices) - len(endpoints)
        if lone_count > len(endpoints) + SPARE_LONE_VERTICES or len(self.vertices) > MAX_VERTICES:
            self.vertices = {v: note for v, note in self.vertices.items() if v in endpoints}
            if self.caption:
                self.caption += "; "
            self.caption += f"{lone_count} lone vertices left out"


def check_size(vertex_count: int, edge_count: int) -> None:
    """Raise UserError if a graph of this size would not be readable in a picture."""
    if vertex_count > MAX_VERTICES or edge_count > MAX_EDGES:
        raise UserError(
            f"the graph is too large to read: {vertex_count} vertices and {edge_count} edges; "
            f"a picture takes at most {MAX_VERTICES} vertices and {MAX_EDGES} edges. "
            "Draw a smaller input."
        )
