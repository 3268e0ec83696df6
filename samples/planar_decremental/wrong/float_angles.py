"""Wrong: orders directions with atan2, which cannot tell them apart at large coordinates."""

from __future__ import annotations

from array import array
from math import atan2

from templates.planar_connectivity import PlanarConnectivity
from templates.reader import Reader


class FloatGraph(PlanarConnectivity):
    @staticmethod
    def _by_slope(xs: list[int], ys: list[int], us: list[int], vs: list[int]) -> array:
        steps = [
            (xs[v] - xs[u], ys[v] - ys[u]) for edge in zip(us, vs) for u, v in (edge, edge[::-1])
        ]
        rightward = [half for half, step in enumerate(steps) if step > (0, 0)]
        rightward.sort(key=lambda half: atan2(steps[half][1], steps[half][0]))
        return array("I", rightward)


reader = Reader()
n, m, q, step_u, step_v = reader.columns(5, int)[0]
xs, ys = reader.columns(n, int, int)
graph = FloatGraph(xs, ys, *([v - 1 for v in ends] for ends in reader.columns(m, int, int)))
c = 0
for t, u, v in zip(*reader.columns(q, int, int, int)):
    a, b = (u - 1 + step_u * c) % n, (v - 1 + step_v * c) % n
    if t == 1:
        graph.remove(a, b)
    else:
        print("A" if graph.same(a, b) else "D")
        c += graph.same(a, b)
