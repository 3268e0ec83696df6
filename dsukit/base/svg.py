"""Builds an SVG picture and saves it, without overwriting any file but an earlier picture."""

from pathlib import Path
from xml.etree import ElementTree

from dsukit.base.errors import UserError
from dsukit.base.files import create_file, replace_atomically
from dsukit.base.inert import inert

# Each saved picture begins with this line, by which we know that we may replace it.
SIGNATURE = b"<!-- drawn by dsukit -->\n"
# These are Paul Tol's muted colors, which the color-blind can tell apart.
COLORS = ("#332288", "#CC6677", "#117733", "#999933", "#AA4499", "#44AA99", "#882255", "#88CCEE")
# SVG places text by its baseline, which lies this share of the font size below the text's middle.
BASELINE_OFFSET = 0.36


class Svg:
    """A picture on a white background, to which elements are added from back to front."""

    def __init__(self, width: float, height: float) -> None:
        attributes = {
            "width": f"{width:.0f}",
            "height": f"{height:.0f}",
            "xmlns": "http://www.w3.org/2000/svg",
            "viewBox": f"0 0 {width:.0f} {height:.0f}",
            "font-family": "DejaVu Sans, Verdana, sans-serif",
        }
        self.root = ElementTree.Element("svg", attributes)
        self.add("rect", width=width, height=height, fill="white")

    def add(self, tag: str, **attributes: str | float) -> ElementTree.Element:
        """Add an element and return it. A `_` in an attribute's name stands for `-`."""
        element = ElementTree.SubElement(self.root, tag)
        for name, value in attributes.items():
            text = value if isinstance(value, str) else f"{round(value, 2):g}"
            element.set(name.replace("_", "-"), text)
        return element

    def text(self, x: float, y: float, text: str, size: float = 13, **more: str | float) -> None:
        """Add one line of inert text, centered on (x, y) unless `text_anchor` is given.

        `size` is the font size, and `more` holds further attributes, as for `add`.
        """
        attributes = {"text_anchor": "middle", "fill": "#222"} | more
        baseline = y + BASELINE_OFFSET * size
        element = self.add("text", x=x, y=baseline, font_size=size, **attributes)
        element.text = inert(text)

    def save(self, path: Path) -> None:
        """Write the picture to a file. Raise UserError if `check_target` refuses the path."""
        check_target(path)
        ElementTree.indent(self.root)
        markup = ElementTree.tostring(self.root, "utf-8", xml_declaration=False)
        data = SIGNATURE + markup + b"\n"
        if path.exists():
            replace_atomically(path, data)
        else:
            create_file(path, data)


def check_target(path: Path) -> None:
    """Raise UserError unless the path ends in .svg, and is free or holds a picture that we drew."""
    if path.suffix.lower() != ".svg":
        raise UserError(f"{path}: the picture is an SVG, so give it a name that ends in .svg")
    if path.exists() and not path.read_bytes().startswith(SIGNATURE):
        raise UserError(f"{path} exists, and dsukit did not draw it; give another name")
