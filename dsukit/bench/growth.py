"""Estimates how a program's time grows with the size of its input.

The model is: seconds = start_up + factor * scale ** exponent.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from math import exp, log
from statistics import fmean
from typing import NamedTuple

from dsukit.bench.measurement import Measurement

FULL_SCALE = 1
# A run that takes no more than this beyond the start-up says nothing about growth.
NOISE_SECONDS = 0.02


class Point(NamedTuple):
    """The time that a program takes at one size of input."""

    scale: float
    seconds: float


@dataclass(frozen=True)
class Fit:
    """The curve seconds = start_up + factor * scale ** exponent."""

    start_up: float
    factor: float
    exponent: float

    @property
    def full_size_seconds(self) -> float:
        """The time that the curve predicts at full size, where the scale is 1."""
        return self.start_up + self.factor


@dataclass(frozen=True)
class Growth:
    """The times of one program on one shape at several scales, and the curve that fits them."""

    solution: str
    case: str
    points: list[Point]  # In order of rising scale.
    time_limit: float  # In seconds, at full size.
    fit: Fit | None  # None if too few runs took long enough.


def fit_growths(all_series: Sequence[Sequence[Measurement]], start_up: float) -> list[Growth]:
    """Return a growth for each series in which some run finished.

    A series holds the measurements of one program on one shape, each at a different scale.
    `start_up` is the time in seconds that the interpreter takes to do nothing.
    """
    growths = []
    for series in all_series:
        finished = [measurement for measurement in series if measurement.finished]
        if not finished:
            continue
        points = sorted(Point(measurement.scale, measurement.seconds) for measurement in finished)
        first = finished[0]
        # Above full size, a measurement's limit has been multiplied by its scale.
        time_limit = first.time_limit / max(FULL_SCALE, first.scale)
        fit = _fit_curve(points, start_up)
        growths.append(Growth(first.solution, first.case, points, time_limit, fit))
    return growths


def _fit_curve(points: list[Point], start_up: float) -> Fit | None:
    """Fit the model to the points. Return None if fewer than two of them rise above the noise.

    With work = seconds - start_up, the model is a straight line in logarithms:
    log(work) = log(factor) + exponent * log(scale). We find it by weighted least squares.
    """
    usable = [point for point in points if point.seconds - start_up > NOISE_SECONDS]
    if len(usable) < 2:
        return None
    work_seconds = [point.seconds - start_up for point in usable]
    xs = [log(point.scale) for point in usable]
    ys = [log(seconds) for seconds in work_seconds]
    # Long runs weigh more, because short ones are mostly imports.
    weights = work_seconds

    mean_x = fmean(xs, weights)
    mean_y = fmean(ys, weights)
    variance = fmean([(x - mean_x) ** 2 for x in xs], weights)
    covariance = fmean([(x - mean_x) * (y - mean_y) for x, y in zip(xs, ys)], weights)
    slope = covariance / variance
    intercept = mean_y - slope * mean_x
    return Fit(start_up, factor=exp(intercept), exponent=slope)
