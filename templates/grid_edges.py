"""Lists the edges between the cells of a grid that share a side.

>>> grid_edges(2, 2)
([0, 2, 0, 1], [1, 3, 2, 3])
>>> cells = "##" "#."
>>> grid_edges(2, 2, lambda a, b: cells[a] == cells[b])
([0, 0], [1, 2])

The cell in row y and column x is the vertex y * width + x. So its neighbor to the right is 1
more, and its neighbor below is `width` more. With these edges, any template for graphs works on a
grid.

It costs O(height * width).
"""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Callable


def grid_edges(
    height: int, width: int, joined: Callable[[int, int], bool] | None = None
) -> tuple[list[int], list[int]]:
    """Return the edges as us, vs: all of them, or those for which joined(u, v) is true.

    The edges within rows come first, and u < v in each. O(height * width).
    """
    n = height * width
    left_cells = [u for u in range(n) if (u + 1) % width != 0]  # all but the last column
    upper_cells = list(range(n - width))  # all but the last row
    if joined:
        left_cells = [u for u in left_cells if joined(u, u + 1)]
        upper_cells = [u for u in upper_cells if joined(u, u + width)]
    right_cells = [u + 1 for u in left_cells]
    lower_cells = [u + width for u in upper_cells]
    return left_cells + upper_cells, right_cells + lower_cells
