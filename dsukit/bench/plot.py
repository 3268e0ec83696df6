"""Draws time against the size of the input on logarithmic axes, with the time limit."""

from math import ceil, floor, log10

from dsukit.base.svg import COLORS, Svg
from dsukit.bench.growth import FULL_SCALE, Growth, Point

# These are the edges of the chart, in pixels from the top left corner of the picture.
LEFT = 70
RIGHT = 660
TOP = 20
BOTTOM = 380

RIGHT_MARGIN = 20
LEGEND_TOP = BOTTOM + 62
LEGEND_LINE_HEIGHT = 20
LINE_WIDTH = 2
DOT_RADIUS = 4

GRID_COLOR = "#e4e4e4"
FULL_SCALE_COLOR = "#888"
LIMIT_COLOR = "#D00000"

# An axis reaches beyond its smallest and its largest value by this factor.
AXIS_PADDING = 1.25
# An axis that spans this many powers of ten, or more, has ticks only at those powers.
WIDE_AXIS_DECADES = 4
# A shorter time is drawn as this one, because a logarithmic axis has no zero.
MIN_SECONDS = 0.001


class LogAxis:
    """A logarithmic axis that covers some positive values, and runs between two pixels."""

    def __init__(self, values: list[float], start_pixel: float, end_pixel: float) -> None:
        self.log_low = log10(min(values) / AXIS_PADDING)
        self.log_high = log10(max(values) * AXIS_PADDING)
        self.start_pixel = start_pixel
        self.end_pixel = end_pixel

    def pixel(self, value: float) -> float:
        """Return the coordinate at which a value lies."""
        share = (log10(value) - self.log_low) / (self.log_high - self.log_low)
        return self.start_pixel + share * (self.end_pixel - self.start_pixel)

    def ticks(self) -> list[float]:
        """Return the round values that get a grid line, such as 0.1, 0.2, 0.5 and 1."""
        is_wide = self.log_high - self.log_low >= WIDE_AXIS_DECADES
        leading_digits = [1] if is_wide else [1, 2, 5]
        ticks = []
        for power in range(floor(self.log_low), ceil(self.log_high) + 1):
            for digit in leading_digits:
                value = digit * 10.0**power
                if self.log_low <= log10(value) <= self.log_high:
                    ticks.append(value)
        return ticks


def plot_growths(growths: list[Growth]) -> Svg:
    """Return a chart with a line for each growth, and a legend under it."""
    chart = _Chart(growths)
    chart.draw_grid()
    for time_limit in sorted({growth.time_limit for growth in growths}):
        chart.draw_time_limit(time_limit)
    for row, growth in enumerate(growths):
        color = COLORS[row % len(COLORS)]
        chart.draw_measured_times(growth, color)
        chart.draw_prediction(growth, color)
        chart.draw_legend_entry(growth, color, row)
    return chart.svg


def _drawable_points(growth: Growth) -> list[Point]:
    """Return the points of a growth, with no time too short for a logarithmic axis."""
    return [Point(point.scale, max(point.seconds, MIN_SECONDS)) for point in growth.points]


class _Chart:
    """A picture with a scale on its x axis and seconds on its y axis."""

    def __init__(self, growths: list[Growth]) -> None:
        """Start an empty picture, whose axes have room for all that is drawn of the growths."""
        scales: list[float] = [FULL_SCALE]
        times = []
        for growth in growths:
            times.append(growth.time_limit)
            if growth.fit is not None:
                times.append(growth.fit.full_size_seconds)
            for point in _drawable_points(growth):
                scales.append(point.scale)
                times.append(point.seconds)
        self.x_axis = LogAxis(scales, LEFT, RIGHT)
        self.y_axis = LogAxis(times, BOTTOM, TOP)
        self.svg = Svg(RIGHT + RIGHT_MARGIN, LEGEND_TOP + LEGEND_LINE_HEIGHT * len(growths))

    def draw_grid(self) -> None:
        """Draw a labeled line for each tick of either axis, and the title of the x axis."""
        for scale in self.x_axis.ticks():
            x = self.x_axis.pixel(scale)
            color = FULL_SCALE_COLOR if scale == FULL_SCALE else GRID_COLOR
            self.svg.add("path", d=f"M{x:.1f} {TOP}V{BOTTOM}", stroke=color)
            self.svg.text(x, BOTTOM + 14, f"{scale:g}")
        for seconds in self.y_axis.ticks():
            y = self.y_axis.pixel(seconds)
            self.svg.add("path", d=f"M{LEFT} {y:.1f}H{RIGHT}", stroke=GRID_COLOR)
            self.svg.text(LEFT - 8, y, f"{seconds:g} s", text_anchor="end")
        self.svg.text((LEFT + RIGHT) / 2, BOTTOM + 36, "size of the input; 1 is full size")

    def draw_time_limit(self, seconds: float) -> None:
        """Draw a labeled horizontal line at a time limit."""
        y = self.y_axis.pixel(seconds)
        path = f"M{LEFT} {y:.1f}H{RIGHT}"
        self.svg.add("path", d=path, stroke=LIMIT_COLOR, stroke_width=LINE_WIDTH)
        label = f"time limit, {seconds:g} s"
        self.svg.text(LEFT + 6, y + 12, label, text_anchor="start", fill=LIMIT_COLOR)

    def draw_measured_times(self, growth: Growth, color: str) -> None:
        """Draw a dot for each measurement, and a solid line through the dots."""
        positions = [self._position(point) for point in _drawable_points(growth)]
        corners = " ".join(f"{x:.1f},{y:.1f}" for x, y in positions)
        self.svg.add("polyline", points=corners, fill="none", stroke=color, stroke_width=LINE_WIDTH)
        for x, y in positions:
            self.svg.add("circle", cx=x, cy=y, r=DOT_RADIUS, fill=color)

    def draw_prediction(self, growth: Growth, color: str) -> None:
        """If the measurements stop short of full size, draw a dashed line to the fitted time."""
        last_point = _drawable_points(growth)[-1]
        if growth.fit is None or last_point.scale >= FULL_SCALE:
            return
        last_x, last_y = self._position(last_point)
        x, y = self._position(Point(FULL_SCALE, growth.fit.full_size_seconds))
        path = f"M{last_x:.1f} {last_y:.1f}L{x:.1f} {y:.1f}"
        self.svg.add("path", d=path, stroke=color, stroke_width=LINE_WIDTH, stroke_dasharray="5 4")
        self.svg.add(
            "circle", cx=x, cy=y, r=DOT_RADIUS, fill="white", stroke=color, stroke_width=LINE_WIDTH
        )

    def draw_legend_entry(self, growth: Growth, color: str, row: int) -> None:
        """Write the name and the exponent of a growth in a row of the legend, counted from 0."""
        text = f"{growth.solution}, {growth.case}"
        if growth.fit is not None:
            text += f": exponent {growth.fit.exponent:.2f}"
        y = LEGEND_TOP + LEGEND_LINE_HEIGHT * row
        self.svg.text(LEFT, y, text, text_anchor="start", fill=color)

    def _position(self, point: Point) -> tuple[float, float]:
        """Return the x and y of a point, in pixels."""
        return self.x_axis.pixel(point.scale), self.y_axis.pixel(point.seconds)
