"""The little SVG that the drawings need. All text is escaped here, and nowhere else.

Looks are attributes, with no styles and no ids, so any number of drawings can share a page under a strict content
security policy.
"""

import math
import re
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from html import escape

Point = tuple[float, float]

INK, MUTED, RULE, PAPER = "#1c2733", "#5d6b7a", "#b9c3ce", "#ffffff"
BLUE, PALE_BLUE = "#1b5fa8", "#e8f0fa"
GREEN = "#17734a"
IDIOM, PALE_IDIOM = "#7a35b8", "#f1e7fb"
MARK, PALE_MARK = "#c2410c", "#ffe9d9"
FONT = "Helvetica, Arial, 'Liberation Sans', sans-serif"
MARGIN = 10
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True, slots=True)
class Drawing:
    """A picture. Its string is an SVG document, and a notebook shows it."""

    title: str
    width: int
    height: int
    body: str

    def __str__(self) -> str:
        size = {"width": self.width, "height": self.height}
        head = _attributes(
            {"xmlns": "http://www.w3.org/2000/svg", **size, "viewBox": f"0 0 {self.width} {self.height}"}
            | {"font_family": FONT, "role": "img", "aria_label": self.title}
        )
        return f"<svg{head}><rect{_attributes({**size, 'fill': PAPER})}/>{self.body}</svg>"

    def __repr__(self) -> str:
        return f"<Drawing: {self.title}>"

    def _repr_svg_(self) -> str:
        return str(self)


def width_of(text: str, size: float, bold: bool = False) -> float:
    """A slight overestimate for Helvetica and its likes, since no font is at hand to measure."""
    return sum(map(_advance, text)) * size * (1.08 if bold else 1)


def _advance(character: str) -> float:
    if character in "iljtfrI.,:;'’!|()[] -/":
        return 0.31
    if character in "mwMW@%…" or unicodedata.east_asian_width(character) in "WF":
        return 0.95
    return 0.72 if character.isupper() else 0.57


class Canvas:
    """Draw anywhere, at negative coordinates too: the finished drawing is cut to what was drawn."""

    def __init__(self) -> None:
        self._parts: list[str] = []
        self._points: list[Point] = []

    def text(
        self,
        x: float,
        y: float,
        text: str,
        size: float = 13,
        colour: str = INK,
        anchor: str = "middle",
        bold: bool = False,
        backed: bool = False,
    ) -> None:
        """`y` is the baseline. `backed` text hides the lines under it."""
        width = width_of(text, size, bold)
        left = x - width * {"start": 0, "middle": 0.5, "end": 1}[anchor]
        if backed:
            self.box(left - 2, y - size * 0.85, width + 4, size * 1.15, fill=PAPER)
        self._points += [(left, y - size), (left + width, y + size * 0.3)]
        looks = {"font_size": size, "fill": colour, "text_anchor": anchor, "font_weight": "bold" if bold else None}
        self._parts.append(f"<text{_attributes({'x': x, 'y': y, **looks})}>{_escaped(text)}</text>")

    def box(
        self, x: float, y: float, width: float, height: float, fill: str = "none", line: str = "", radius: float = 3
    ) -> None:
        self._points += [(x, y), (x + width, y + height)]
        shape = {"x": x, "y": y, "width": width, "height": height, "rx": radius}
        self._parts.append(f"<rect{_attributes({**shape, 'fill': fill, 'stroke': line or None})}/>")

    def line(
        self, *points: Point, colour: str = RULE, weight: float = 1.2, dashed: bool = False, bend: float = 0
    ) -> None:
        """Through the points, with its corners rounded by `bend`."""
        steps = [f"M{_pair(points[0])}"]
        for before, corner, after in zip(points, points[1:], points[2:], strict=False):
            enter, leave = _towards(corner, before, bend), _towards(corner, after, bend)
            steps.append(f"L{_pair(enter)}Q{_pair(corner)} {_pair(leave)}" if bend else f"L{_pair(corner)}")
        self._points += points
        looks = {
            "fill": "none",
            "stroke": colour,
            "stroke_width": weight,
            "stroke_dasharray": "4 3" if dashed else None,
        }
        path = "".join([*steps, f"L{_pair(points[-1])}"])
        self._parts.append(f"<path{_attributes({'d': path, **looks})}/>")

    def arrow(
        self, *points: Point, colour: str = MUTED, weight: float = 1.2, dashed: bool = False, bend: float = 8
    ) -> None:
        (x, y), (from_x, from_y) = points[-1], points[-2]
        angle = math.atan2(from_y - y, from_x - x)
        self.line(*points[:-1], _towards((x, y), points[-2], 5), colour=colour, weight=weight, dashed=dashed, bend=bend)
        barbs = [(x + 8 * math.cos(angle + turn), y + 8 * math.sin(angle + turn)) for turn in (-0.42, 0.42)]
        corners = " ".join(map(_pair, [(x, y), *barbs]))
        self._parts.append(f"<polygon{_attributes({'points': corners, 'fill': colour})}/>")

    def place(self, drawing: Drawing, x: float, y: float) -> None:
        self._points += [(x + MARGIN, y + MARGIN), (x + drawing.width - MARGIN, y + drawing.height - MARGIN)]
        self._parts.append(f'<g transform="translate({_pair((x, y))})">{drawing.body}</g>')

    @contextmanager
    def group(self, kind: str, tip: str = "", differs: bool = False, **data: object) -> Iterator[None]:
        """Parts that a page can find by class and by `data-` attributes."""
        named = {"class": f"{kind} differs" if differs else kind} | {f"data_{key}": each for key, each in data.items()}
        self._parts.append(f"<g{_attributes(dict(named))}>" + (f"<title>{_escaped(tip)}</title>" if tip else ""))
        yield
        self._parts.append("</g>")

    def finish(self, title: str) -> Drawing:
        xs, ys = zip(*self._points or [(0.0, 0.0)], strict=True)
        shift = _pair((MARGIN - min(xs), MARGIN - min(ys)))
        width, height = (math.ceil(max(each) - min(each)) + 2 * MARGIN for each in (xs, ys))
        return Drawing(title, width, height, f'<g transform="translate({shift})">{"".join(self._parts)}</g>')


def stacked(drawings: Iterable[Drawing], title: str, across: bool = False, gap: float = 0) -> Drawing:
    canvas, offset = Canvas(), 0.0
    for drawing in drawings:
        canvas.place(drawing, *((offset, 0) if across else (0, offset)))
        offset += gap + (drawing.width if across else drawing.height)
    return canvas.finish(title)


def _towards(origin: Point, target: Point, distance: float) -> Point:
    """A step from one point to another, half of the way at most."""
    share = min(distance / (math.dist(origin, target) or 1), 0.5)
    return origin[0] + (target[0] - origin[0]) * share, origin[1] + (target[1] - origin[1]) * share


def _pair(point: Point) -> str:
    return f"{round(point[0], 1):g},{round(point[1], 1):g}"


def _attributes(values: dict[str, object]) -> str:
    shown = {name: f"{round(each, 1):g}" if isinstance(each, float) else each for name, each in values.items()}
    return "".join(
        f' {name.replace("_", "-")}="{_escaped(str(each))}"' for name, each in shown.items() if each is not None
    )


def _escaped(text: str) -> str:
    return escape(_NOT_XML.sub("\ufffd", text)).replace("\n", "&#10;").replace("\r", "")
