"""Parses the text in which a problem's `graph.py` describes a graph. Each line is one of:

# CAPTION      the caption
u -- v LABEL   an edge; `->` gives an arrow, and `..` a dashed line
v : NOTE       a note beside a vertex; several notes on one vertex are joined
v @ x y        the position of a vertex, with y growing upward
u v w          any number of vertices, which need not have an edge
"""

import math

from dsukit.base.errors import UserError
from dsukit.drawing.graph import Edge, EdgeStyle, Graph

EDGE_SYMBOLS = {style.value for style in EdgeStyle}
# A line that holds one of these, and yet is no edge or position, is a slip and not a list of names.
RESERVED_WORDS = EDGE_SYMBOLS | {"@"}


def parse_description(text: str) -> Graph:
    """Return the graph that the text describes. Raise UserError for a line that means nothing."""
    graph = Graph()
    for line in text.splitlines():
        match line.split():
            case ["#", *caption]:
                graph.caption = " ".join(caption)
            case [u, symbol, v, *label] if symbol in EDGE_SYMBOLS:
                graph.add_edge(Edge(u, v, EdgeStyle(symbol), " ".join(label)))
            case [v, ":", *note]:
                earlier_note = graph.vertices.get(v, "").split()
                graph.vertices[v] = " ".join(earlier_note + note)
            case [v, "@", x, y] if _is_finite_number(x) and _is_finite_number(y):
                graph.add_vertex(v)
                graph.positions[v] = complex(float(x), -float(y))  # In SVG, y grows downward.
            case names if RESERVED_WORDS.isdisjoint(names):
                for name in names:
                    graph.add_vertex(name)
            case _:
                raise UserError(
                    f"graph.py printed a line that describes nothing: {line[:60]}. "
                    "Print an edge as `u -- v` or `u -> v`, a note as `v : text`, "
                    "and a position as `v @ x y`."
                )
    return graph


def _is_finite_number(word: str) -> bool:
    try:
        return math.isfinite(float(word))
    except ValueError:
        return False
