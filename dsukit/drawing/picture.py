"""Draws a placed graph. Points are complex numbers, with y downward."""

import cmath
from collections import defaultdict
from typing import NamedTuple

from dsukit.base.svg import COLORS, Svg
from dsukit.drawing.graph import ARROW, DASHED, Edge, Graph
from dsukit.drawing.placing import components, places

RADIUS, MARGIN, LETTER = 16, 14, 7.4  # pixels; LETTER is the width of one in a label
SPREAD = 34  # between the middles of two parallel edges
GRAY = "#777777"


class Curve(NamedTuple):
    """A cubic Bezier curve."""

    start: complex
    first: complex
    second: complex
    end: complex

    def at(self, t: float) -> complex:
        weights = (1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t**3
        return sum((weight * point for weight, point in zip(weights, self)), 0j)


class Label(NamedTuple):
    center: complex
    text: str
    color: str

    @property
    def half(self) -> complex:
        return complex(len(self.text) * LETTER / 2 + 3, 8)

    def overlaps(self, other: "Label") -> bool:
        gap, needed = self.center - other.center, self.half + other.half
        return abs(gap.real) < needed.real and abs(gap.imag) < needed.imag


def picture(*graphs: Graph) -> Svg:
    """Draw each graph, one below the other."""
    parts = list(map(_drawn, graphs))
    if len(parts) == 1:
        return parts[0]
    sizes = [(int(part.root.attrib["width"]), int(part.root.attrib["height"])) for part in parts]
    svg, top = Svg(max(width for width, _ in sizes), sum(height + 1 for _, height in sizes)), 0
    for part, (_, height) in zip(parts, sizes):
        del part.root.attrib["xmlns"]
        part.root.set("y", str(top))
        svg.root.append(part.root)
        top += height + 1
        svg.add("rect", y=top - 1, width="100%", height=1, fill=GRAY)
    return svg


def _drawn(graph: Graph) -> Svg:
    names = list(graph.vertices)
    at = dict(zip(names, places(graph)))
    joining = [(names.index(e.u), names.index(e.v)) for e in graph.edges if e.style != DASHED]
    parts = components(len(names), joining)
    color = {names[v]: COLORS[i % len(COLORS)] for i, part in enumerate(parts) for v in part}
    # The directions in which something already leaves each vertex.
    taken: dict[str, list[complex]] = defaultdict(list)
    curves = _curves(graph.edges, at, taken)
    labels: list[Label] = []
    obstacles = [Label(point + dy, "    ", "") for point in at.values() for dy in (-8j, 8j)]
    for edge, curve in zip(graph.edges, curves):
        if edge.label:
            shade = GRAY if edge.style == DASHED else color[edge.u]
            spots = [
                Label(curve.at(t), _short(edge.label), shade) for t in (0.5, 0.38, 0.62, 0.27, 0.73)
            ]
            labels.append(min(spots, key=lambda spot: sum(map(spot.overlaps, labels + obstacles))))
    for v, note in graph.vertices.items():
        if note:
            way, label = _free_direction(taken[v]), Label(0, _short(note), "#222222")
            reach = complex(way.real * label.half.real, way.imag * label.half.imag)
            labels.append(label._replace(center=at[v] + way * (RADIUS + 4) + reach))

    extremes = [point + sign * (RADIUS + RADIUS * 1j) for point in at.values() for sign in (1, -1)]
    extremes += [label.center + sign * label.half for label in labels for sign in (1, -1)]
    extremes += [curve.at(t / 8) for curve in curves for t in range(9)]
    shift = complex(MARGIN - min(p.real for p in extremes), MARGIN - min(p.imag for p in extremes))
    width = max(
        max(p.real for p in extremes) + shift.real + MARGIN, len(graph.caption) * 6.3 + 2 * MARGIN
    )
    height = max(p.imag for p in extremes) + shift.imag + MARGIN
    svg = Svg(width, height + 22 * bool(graph.caption))
    for edge, curve in zip(graph.edges, curves):
        shade = GRAY if edge.style == DASHED else color[edge.u]
        _draw_edge(svg, Curve(*(point + shift for point in curve)), edge.style, shade)
    for label in labels:
        center, size = label.center + shift, 2 * label.half
        corner = center - label.half
        svg.add(
            "rect",
            x=corner.real,
            y=corner.imag,
            width=size.real,
            height=size.imag,
            rx=4,
            fill="white",
        )
        svg.text(center.real, center.imag, label.text, 12, fill=label.color)
    for v, point in at.items():
        x, y = (point + shift).real, (point + shift).imag
        svg.add("circle", cx=x, cy=y, r=RADIUS, fill=color[v])
        svg.text(x, y, v, min(14, 44 / len(v)), fill="white", font_weight="bold")
    if graph.caption:
        svg.text(MARGIN, height + 6, graph.caption, 11, text_anchor="start", fill=GRAY)
    return svg


def _short(text: str) -> str:
    return text if len(text) <= 28 else f"{text[:25]}..."


def _curves(
    edges: list[Edge], at: dict[str, complex], taken: dict[str, list[complex]]
) -> list[Curve]:
    """Fan parallel edges out, and then put each self-loop where there is room."""
    bundles = defaultdict(list)
    for i, edge in enumerate(edges):
        bundles[min(edge[:2]), max(edge[:2])].append(i)
    curves = {}
    for (u, v), bundle in sorted(bundles.items(), key=lambda item: item[0][0] == item[0][1]):
        for k, i in enumerate(bundle):
            if u == v:
                way, size = _free_direction(taken[u]), 70 + 22 * (k // 4)
                turn = cmath.rect(1, 0.42)
                first, second = at[u] + size * way / turn, at[u] + size * way * turn
                taken[u].append(way)
            else:
                step = at[v] - at[u]
                bend = 1j * step / abs(step) * (k - (len(bundle) - 1) / 2) * SPREAD * 4 / 3
                first, second = at[u] + step / 4 + bend, at[v] - step / 4 + bend
                taken[u].append((first - at[u]) / abs(first - at[u]))
                taken[v].append((second - at[v]) / abs(second - at[v]))
            curve = Curve(_rim(at[u], first), first, second, _rim(at[v], second))
            curves[i] = curve if edges[i].u == u else Curve(*reversed(curve))
    return [curves[i] for i in range(len(edges))]


def _rim(center: complex, toward: complex) -> complex:
    return center + RADIUS * (toward - center) / abs(toward - center)


def _free_direction(taken: list[complex]) -> complex:
    ways = [-1j * cmath.rect(1, k * cmath.tau / 24) for k in range(24)]
    return max(
        ways, key=lambda way: round(min((abs(way - other) for other in taken), default=0), 6)
    )


def _draw_edge(svg: Svg, curve: Curve, style: str, color: str) -> None:
    start, *others = (f"{point.real:.1f},{point.imag:.1f}" for point in curve)
    dashes = "5 4" if style == DASHED else "none"
    path = f"M{start} C{' '.join(others)}"
    svg.add("path", d=path, fill="none", stroke=color, stroke_width=1.8, stroke_dasharray=dashes)
    if style == ARROW:
        back = curve.at(0.92) - curve.end
        corners = [curve.end + back / abs(back) * corner for corner in (-1, 12 + 5j, 12 - 5j)]
        svg.add(
            "polygon", points=" ".join(f"{p.real:.1f},{p.imag:.1f}" for p in corners), fill=color
        )
