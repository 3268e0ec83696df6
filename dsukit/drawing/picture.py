"""Draws graphs as SVG: arranges the shapes of each, and then paints them."""

from typing import NamedTuple

from dsukit.base.svg import COLORS, Svg
from dsukit.drawing.curves import VERTEX_RADIUS, Curve, Router
from dsukit.drawing.graph import EdgeStyle, Graph
from dsukit.drawing.labels import Label, label_on_curve, note_beside_vertex, vertex_obstacles
from dsukit.drawing.placing import connected_components, place_vertices

GRAY = "#777777"

# Lengths in pixels.
MARGIN = 14
DIVIDER_HEIGHT = 1  # of the line below each graph, if there are several
LABEL_FONT_SIZE = 12
VERTEX_FONT_SIZE = 14
VERTEX_NAME_ROOM = 44  # A name fits in its circle if its length times its font size is no more.
CAPTION_FONT_SIZE = 11
CAPTION_LETTER_WIDTH = 6.3
CAPTION_HEIGHT = 22
CAPTION_OFFSET = 6  # from the bottom margin's lower edge down to the middle of the caption

# The corners of an arrowhead that points left, relative to the end of its curve.
ARROWHEAD = (-1, 12 + 5j, 12 - 5j)
ARROWHEAD_BASE = 0.92  # An arrowhead lines up with its curve from this t to the end, at t = 1.
CURVE_PIECES = 8  # A curve's extent is estimated from the ends of this many pieces.


class VertexShape(NamedTuple):
    name: str
    center: complex
    color: str


class EdgeShape(NamedTuple):
    curve: Curve
    style: EdgeStyle
    color: str


class Scene(NamedTuple):
    """The shapes that show one graph. Their coordinates may be negative."""

    vertices: list[VertexShape]
    edges: list[EdgeShape]
    labels: list[Label]


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float


def draw_graphs(*graphs: Graph) -> Svg:
    """Return a picture of one or more graphs, each below the one before."""
    parts = [_paint(_arrange(graph), graph.caption) for graph in graphs]
    if len(parts) == 1:
        return parts[0]
    return _stack(parts)


def _stack(parts: list[Svg]) -> Svg:
    """Nest the pictures in a new one, from top to bottom, with a line below each."""
    widths = [int(part.root.attrib["width"]) for part in parts]
    heights = [int(part.root.attrib["height"]) for part in parts]
    svg = Svg(max(widths), sum(heights) + DIVIDER_HEIGHT * len(parts))
    top = 0
    for part, height in zip(parts, heights):
        del part.root.attrib["xmlns"]  # Only the outermost element declares the namespace.
        part.root.set("y", str(top))
        svg.root.append(part.root)
        svg.add("rect", y=top + height, width="100%", height=DIVIDER_HEIGHT, fill=GRAY)
        top += height + DIVIDER_HEIGHT
    return svg


def _arrange(graph: Graph) -> Scene:
    """Decide the position and the color of every vertex, edge and label."""
    positions = place_vertices(graph)
    colors = _color_by_component(graph)
    vertices = [VertexShape(v, positions[v], colors[v]) for v in graph.vertices]

    router = Router(positions)
    obstacles = vertex_obstacles(positions.values())
    edges = []
    labels: list[Label] = []
    for edge, curve in zip(graph.edges, router.route(graph.edges)):
        color = GRAY if edge.style is EdgeStyle.DASHED else colors[edge.u]
        edges.append(EdgeShape(curve, edge.style, color))
        if edge.label:
            labels.append(label_on_curve(curve, edge.label, color, obstacles + labels))

    for v, note in graph.vertices.items():
        if note:
            labels.append(note_beside_vertex(positions[v], router.free_direction(v), note))
    return Scene(vertices, edges, labels)


def _color_by_component(graph: Graph) -> dict[str, str]:
    """Return a color for each vertex. Vertices that solid edges connect get the same one."""
    names = list(graph.vertices)
    solid_edges = [edge for edge in graph.edges if edge.style is not EdgeStyle.DASHED]
    pairs = [(names.index(edge.u), names.index(edge.v)) for edge in solid_edges]
    colors = {}
    for number, members in enumerate(connected_components(len(names), pairs)):
        for v in members:
            colors[names[v]] = COLORS[number % len(COLORS)]
    return colors


def _bounding_box(scene: Scene) -> Box:
    """Return the smallest upright box around all the shapes."""
    points = []
    to_corner = complex(VERTEX_RADIUS, VERTEX_RADIUS)
    for vertex in scene.vertices:
        points += [vertex.center - to_corner, vertex.center + to_corner]
    for label in scene.labels:
        points += [label.center - label.half_size, label.center + label.half_size]
    for edge in scene.edges:
        points += [edge.curve.point_at(step / CURVE_PIECES) for step in range(CURVE_PIECES + 1)]
    xs = [point.real for point in points]
    ys = [point.imag for point in points]
    return Box(left=min(xs), top=min(ys), right=max(xs), bottom=max(ys))


def _paint(scene: Scene, caption: str) -> Svg:
    """Return a picture that is just large enough for the scene, its margins and its caption."""
    box = _bounding_box(scene)
    shift = complex(MARGIN - box.left, MARGIN - box.top)  # It moves the scene inside the margins.
    width = box.right + shift.real + MARGIN
    height = box.bottom + shift.imag + MARGIN
    if caption:
        caption_width = len(caption) * CAPTION_LETTER_WIDTH + 2 * MARGIN
        svg = Svg(max(width, caption_width), height + CAPTION_HEIGHT)
    else:
        svg = Svg(width, height)

    # What is painted later covers what was painted before.
    for edge in scene.edges:
        _paint_edge(svg, edge.curve.moved_by(shift), edge.style, edge.color)
    for label in scene.labels:
        _paint_label(svg, label.moved_by(shift))
    for vertex in scene.vertices:
        _paint_vertex(svg, vertex.name, vertex.center + shift, vertex.color)
    if caption:
        y = height + CAPTION_OFFSET
        svg.text(MARGIN, y, caption, CAPTION_FONT_SIZE, text_anchor="start", fill=GRAY)
    return svg


def _paint_edge(svg: Svg, curve: Curve, style: EdgeStyle, color: str) -> None:
    """Add a curve to the picture, with an arrowhead at its end if the style has one."""
    start = _format_points(curve.start)
    rest = _format_points(curve.start_control, curve.end_control, curve.end)
    svg.add(
        "path",
        d=f"M{start} C{rest}",
        fill="none",
        stroke=color,
        stroke_width=1.8,
        stroke_dasharray="5 4" if style is EdgeStyle.DASHED else "none",
    )
    if style is EdgeStyle.ARROW:
        backward = curve.point_at(ARROWHEAD_BASE) - curve.end
        turn = backward / abs(backward)
        corners = [curve.end + turn * corner for corner in ARROWHEAD]
        svg.add("polygon", points=_format_points(*corners), fill=color)


def _paint_label(svg: Svg, label: Label) -> None:
    """Add a label's text to the picture, on a white box that hides the edges below it."""
    corner = label.center - label.half_size
    size = 2 * label.half_size
    svg.add(
        "rect", x=corner.real, y=corner.imag, width=size.real, height=size.imag, rx=4, fill="white"
    )
    svg.text(label.center.real, label.center.imag, label.text, LABEL_FONT_SIZE, fill=label.color)


def _paint_vertex(svg: Svg, name: str, center: complex, color: str) -> None:
    """Add a circle to the picture, with the name in a font that is small enough to fit in it."""
    svg.add("circle", cx=center.real, cy=center.imag, r=VERTEX_RADIUS, fill=color)
    font_size = min(VERTEX_FONT_SIZE, VERTEX_NAME_ROOM / len(name))
    svg.text(center.real, center.imag, name, font_size, fill="white", font_weight="bold")


def _format_points(*points: complex) -> str:
    """Return the points as SVG writes them, such as `1.0,2.5 3.0,4.0`."""
    return " ".join(f"{point.real:.1f},{point.imag:.1f}" for point in points)
