"""A line chart on logarithmic axes, as SVG."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from math import ceil, floor, log10

WIDTH, HEIGHT = 640, 400
LEFT, RIGHT, TOP, BOTTOM = 70, 620, 20, 345
COLOURS = ("#0072b2", "#d55e00", "#009e73", "#666666")


class Axis:
    """Whole decades that hold the values, spread from one pixel to another."""

    def __init__(self, values: Iterable[float], start: int, end: int) -> None:
        logs = [log10(value) for value in values]
        self.decades = range(floor(min(logs)), ceil(max(logs)) + 1)
        self.start, self.step = start, (end - start) / (len(self.decades) - 1)

    def pixel(self, value: float) -> float:
        return round(self.start + (log10(value) - self.decades[0]) * self.step, 1)


def label(x: float, y: float, text: str, attributes: str = 'text-anchor="middle"') -> str:
    return f'<text x="{x:g}" y="{y:g}" {attributes}>{text}</text>'


def power(exponent: int) -> str:
    return f'10<tspan dy="-5" font-size="10">{exponent}</tspan>'


def log_log(curves: Mapping[str, Sequence[tuple[float, float]]], x_title: str, y_title: str) -> str:
    points = [point for curve in curves.values() for point in curve]
    across, up = Axis((x for x, _ in points), LEFT, RIGHT), Axis((y for _, y in points), BOTTOM, TOP)
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{HEIGHT}" viewBox="0 0 {WIDTH} {HEIGHT}">',
        '<g font-family="sans-serif" font-size="13">',
        f'<rect width="{WIDTH}" height="{HEIGHT}" fill="white"/>',
        label((LEFT + RIGHT) / 2, HEIGHT - 12, x_title),
        label(-(TOP + BOTTOM) / 2, 20, y_title, 'text-anchor="middle" transform="rotate(-90)"'),
    ]
    for decade in across.decades:
        x = across.pixel(10.0**decade)
        parts += [f'<path d="M{x} {TOP}V{BOTTOM}" stroke="#ddd"/>', label(x, BOTTOM + 20, power(decade))]
    for decade in up.decades:
        y = up.pixel(10.0**decade)
        parts += [f'<path d="M{LEFT} {y}H{RIGHT}" stroke="#ddd"/>', label(LEFT - 22, y + 5, power(decade))]
    for index, (title, curve) in enumerate(curves.items()):
        colour = COLOURS[index % len(COLOURS)]
        pixels = [(across.pixel(x), up.pixel(y)) for x, y in sorted(curve)]
        line = " ".join(f"{x},{y}" for x, y in pixels)
        parts.append(f'<polyline points="{line}" fill="none" stroke="{colour}" stroke-width="1.5"/>')
        parts += [f'<circle cx="{x}" cy="{y}" r="3" fill="{colour}"/>' for x, y in pixels]
        parts.append(label(LEFT + 10, TOP + 18 * (index + 1), title, f'fill="{colour}"'))
    return "\n".join([*parts, "</g>", "</svg>\n"])
