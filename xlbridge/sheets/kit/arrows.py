"""Loads and reactions: arrows, combs of arrows and curved arrows."""

import math
from dataclasses import KW_ONLY, dataclass

from xlbridge.sheets.kit.canvas import PEN_UP, Canvas, Point
from xlbridge.sheets.kit.chart_xml import LineStyle
from xlbridge.sheets.kit.symbols import Amount, Anchor, Symbols

_HEAD, _BARB = 5.0, 1.4  # a head's length and half its width: so narrow that its outline fills it
_LEAST_SPACING = 11  # between the arrows of a comb


@dataclass(frozen=True)
class _Directed(Symbols):
    """Along `dx`, `dy`, to the right and up, of which only the direction counts. Heads stop `gap` points short."""

    _: KW_ONLY
    dx: Amount = 0
    dy: Amount = -1
    gap: Amount = 1
    text: str = ""
    line: LineStyle = "load"

    def _direction(self, canvas: Canvas) -> dict[str, str]:
        dx, dy = self._read(self.dx), f"{self._read(self.dy)}*{canvas.stretch}"
        norm = f"MAX(SQRT({dx}^2+({dy})^2),1E-30)"
        return {
            "cos": f"{dx}/{norm}",
            "sin": f"{dy}/{norm}",
            "gap": self._read(self.gap),
            "text": self._text(self.text),
        }

    def _relative(self, amount: Amount, *among: Amount) -> str:
        """As a share of the largest in the table."""
        largest = (
            f"MAX({self.table}[{a}]),-MIN({self.table}[{a}])" if isinstance(a, str) else f"{abs(a):g}" for a in among
        )
        return f"{self._read(amount)}/MAX({','.join(dict.fromkeys(largest))},1E-30)"


@dataclass(frozen=True)
class Arrows(_Directed):
    """An arrow with its head at each point, and the column `text` at its tail.

    The one of largest `size` is `length` points long, and the others in proportion, down to a third. A negative
    size reverses an arrow, and there is none where the size or the direction is 0.
    """

    _: KW_ONLY
    size: Amount = 1
    length: float = 24

    def is_there(self, index: int) -> str:
        return f"AND({self._nonzero(index, self.dx, self.dy)},{self._nonzero(index, self.size)})"

    def draw(self, canvas: Canvas, name: str) -> None:
        columns = self._direction(canvas)
        for part in "cos", "sin":
            columns[part] += f"*SIGN({self._read(self.size)})"
        tail = f"-[gap]-{self.length:g}*MAX(1/3,ABS({self._relative(self.size, self.size)}))"
        anchors = self._anchors(canvas, name, **columns, tail=tail)
        points: list[Point] = []
        for anchor in anchors:
            points += [
                anchor.point(anchor["tail"]),
                anchor.point(f"-{anchor['gap']}"),  # the tip, from which the next three are measured
                anchor.point(-_HEAD, _BARB, _row(-1)),
                anchor.point(-_HEAD, -_BARB, _row(-2)),
                _row(-3),
                PEN_UP,
            ]
        canvas.stroke(name, points, self.line, self.legend)
        if self.text:
            canvas.write(f"{name}_labels", [a.label(a["tail"], 0, (f"-{a['cos']}", f"-{a['sin']}")) for a in anchors])


@dataclass(frozen=True)
class SpreadLoads(_Directed):
    """A comb of up to `arrows` arrows from `x`, `y` to `x2`, `y2`, with the column `text` over its middle.

    Its intensity runs from `start` to `end`, which is the same if not given. The largest is `depth` points deep.
    """

    x2: str
    y2: str
    _: KW_ONLY
    start: Amount = 1
    end: Amount | None = None
    depth: float = 13
    arrows: int = 12

    @property
    def _intensities(self) -> tuple[Amount, Amount]:
        return self.start, self.start if self.end is None else self.end

    def is_there(self, index: int) -> str:
        return f"AND({self._nonzero(index, self.dx, self.dy)},{self._nonzero(index, *self._intensities)})"

    def draw(self, canvas: Canvas, name: str) -> None:
        first, last = (self._relative(each, *self._intensities) for each in self._intensities)
        anchors = self._anchors(
            canvas,
            name,
            **self._direction(canvas),
            **self._span(canvas, self.x2, self.y2),
            depth=f"{self.depth:g}*MAX(1,0.5/MAX(ABS({first}),ABS({last})))",  # a light load is still half as deep
            first=f"[depth]*{first}",
            last=f"[depth]*{last}",
            spaces=f"MAX(1,MIN({self.arrows - 1},INT([span]/{_LEAST_SPACING}+1E-6)))",
        )
        rows = [row for anchor in anchors for row in self._comb(anchor)]
        x, y, length = zip(*rows, strict=True)
        canvas.table(name, len(rows), x=x, y=y, length=length)
        canvas.join(name, self.line, legend=self.legend)
        if self.text:
            canvas.write(f"{name}_labels", [self._label(anchor) for anchor in anchors])

    def _comb(self, anchor: Anchor) -> list[tuple[str, str, str]]:
        """One stroke: down each arrow, round its head, back up and on to the next. Spare arrows repeat the last."""
        rows = []
        for k in range(self.arrows):
            share = f"MIN(1,{k}/{anchor['spaces']})"
            foot = f"{anchor['x']}+{share}*{anchor['across']}", f"{anchor['y']}+{share}*{anchor['up']}"
            length = f"{anchor['first']}+{share}*({anchor['last']}-{anchor['first']})"
            rows += [
                (*anchor.point("-[length+1]", 0, _row(1)), ""),
                (*anchor.point(f"-{anchor['gap']}", 0, foot), length),
            ]
            for back, side in (1, 1), (2, -1):
                head = f"MAX(-0.8,MIN(0.8,[length-{back}]/{_HEAD}))"  # it shrinks with a short arrow
                rows.append((*anchor.point(f"-{_HEAD}*{head}", f"{side * _BARB}*{head}", _row(-back)), ""))
            rows += [(*_row(-3), ""), (*_row(-5), "")]  # back to the tip, and to the tail
        return [*rows, (*PEN_UP, "")]

    def _label(self, anchor: Anchor) -> tuple[str, str, str]:
        mean = f"({anchor['first']}+{anchor['last']})/2"
        back = f"IF({mean}<0,1,-1)"
        x, y, text = anchor.label(f"-{anchor['gap']}-{mean}", 0, (f"{back}*{anchor['cos']}", f"{back}*{anchor['sin']}"))
        return f"{x}+{anchor['across']}/2", f"{y}+{anchor['up']}/2", text


@dataclass(frozen=True)
class Moments(Symbols):
    """A curved arrow round each point, counter-clockwise if `value` is positive, with the column `text` over it."""

    value: Amount = 1
    _: KW_ONLY
    text: str = ""
    radius: float = 11
    line: LineStyle = "load"

    def is_there(self, index: int) -> str:
        return self._nonzero(index, self.value)

    def draw(self, canvas: Canvas, name: str) -> None:
        sense = f"SIGN({self._read(self.value)})"
        anchors = self._anchors(canvas, name, cos="1", sin="0", sense=sense, text=self._text(self.text))
        points: list[Point] = []
        for anchor in anchors:
            points += [
                (f"{anchor['x']}{x:+.2f}*{anchor['sense']}", f"{anchor['y']}{y:+.2f}") for x, y in self._outline()
            ]
            points.append(PEN_UP)
        canvas.stroke(name, points, self.line, self.legend)
        if self.text:
            canvas.write(f"{name}_labels", [anchor.label(0, self.radius, ("0", "1")) for anchor in anchors])

    def _outline(self) -> list[tuple[float, float]]:
        """Two thirds of a circle, open below, and its head."""
        end = math.radians(210)
        neck = end - _HEAD / self.radius
        arc = [(self.radius, math.radians(angle)) for angle in range(-30, 211, 24)]
        head = [(self.radius + _BARB, neck), (self.radius - _BARB, neck), (self.radius, end)]
        return [(radius * math.cos(angle), radius * math.sin(angle)) for radius, angle in arc + head]


def _row(offset: int) -> Point:
    """The point so many rows further down the same table."""
    return f"[x{offset:+d}]", f"[y{offset:+d}]"
