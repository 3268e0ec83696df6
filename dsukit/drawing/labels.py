"""Puts the labels of edges and the notes of vertices where they hide little."""

from collections.abc import Iterable
from typing import NamedTuple

from dsukit.drawing.curves import VERTEX_RADIUS, Curve

# Lengths in pixels.
LETTER_WIDTH = 7.4
LABEL_HEIGHT = 16
LABEL_PADDING = 3  # to the left and to the right of the text
NOTE_GAP = 4  # between a vertex and its note

MAX_LABEL_LENGTH = 28  # in characters
ELLIPSIS = "..."
NOTE_COLOR = "#222222"
# Where on its curve a label may go, the best first. The curve runs from 0 to 1.
SPOTS_ON_CURVE = (0.5, 0.38, 0.62, 0.27, 0.73)


class Label(NamedTuple):
    """A line of text in a box."""

    center: complex
    text: str
    color: str

    @property
    def half_size(self) -> complex:
        """The step from the center of the box to its bottom right corner."""
        return complex(len(self.text) * LETTER_WIDTH / 2 + LABEL_PADDING, LABEL_HEIGHT / 2)

    def overlaps(self, other: "Label") -> bool:
        offset = self.center - other.center
        needed = self.half_size + other.half_size
        return abs(offset.real) < needed.real and abs(offset.imag) < needed.imag

    def moved_by(self, shift: complex) -> "Label":
        return self._replace(center=self.center + shift)


def vertex_obstacles(centers: Iterable[complex]) -> list[Label]:
    """Return blank labels that cover the vertices, so that real labels keep away from them.

    Two labels of four letters, one above the other, are about as large as a vertex's circle.
    """
    half_height = complex(0, LABEL_HEIGHT / 2)
    obstacles = []
    for center in centers:
        obstacles.append(Label(center - half_height, " " * 4, color=""))
        obstacles.append(Label(center + half_height, " " * 4, color=""))
    return obstacles


def label_on_curve(curve: Curve, text: str, color: str, obstacles: list[Label]) -> Label:
    """Return a label at the spot on the curve where it overlaps the fewest obstacles."""

    def overlap_count(label: Label) -> int:
        return sum(1 for obstacle in obstacles if label.overlaps(obstacle))

    candidates = [Label(curve.point_at(t), _shorten(text), color) for t in SPOTS_ON_CURVE]
    return min(candidates, key=overlap_count)


def note_beside_vertex(center: complex, direction: complex, text: str) -> Label:
    """Return a label just outside the vertex at `center`, in a direction of length 1."""
    near_side = center + direction * (VERTEX_RADIUS + NOTE_GAP)
    label = Label(near_side, _shorten(text), NOTE_COLOR)
    # Push the box outward until its side, and not its center, is next to the vertex.
    half = label.half_size
    return label.moved_by(complex(direction.real * half.real, direction.imag * half.imag))


def _shorten(text: str) -> str:
    if len(text) <= MAX_LABEL_LENGTH:
        return text
    return text[: MAX_LABEL_LENGTH - len(ELLIPSIS)] + ELLIPSIS
