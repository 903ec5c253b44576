"""Writes the example room and its lamp as OBJ, in centimetres.

With no arguments it renews the two files among the examples' data. `--tile 5 --folder DIR` writes a twin whose
faces are cut into tiles, for `lts sees`, which has one verdict for a whole face.
"""

import argparse
from collections.abc import Callable
from itertools import pairwise, product
from pathlib import Path

Point = tuple[float, float, float]
Corner = tuple[int, int, int]
DATA = Path(__file__).resolve().parent.parent / "examples/Lines_through_segments_3/data"


class Model:
    def __init__(self, tile: int | None) -> None:
        self.tile = tile
        self.numbers: dict[Point, int] = {}
        self.rows: list[str] = []
        self.place: Callable[[Corner], Point] = lambda p: p

    def part(self, name: str, x: int = 0, y: int = 0, heading: tuple[int, int] = (5, 0)) -> None:
        """Starts a named part at (x, y). Its own x axis is `heading`, of length 5, so that all decimals are exact."""
        c, s = heading
        self.rows.append(f"g {name}")
        self.place = lambda p: ((5 * x + c * p[0] - s * p[1]) / 5, (5 * y + s * p[0] + c * p[1]) / 5, p[2])

    def side(self, low: Corner, high: Corner, axis: int, at: int, front: int) -> None:
        """The section of a box at a place on an axis. `front` is 1 or -1, along the axis."""

        def steps(k: int) -> list[tuple[int, int]]:
            count = max(1, round((high[k] - low[k]) / self.tile)) if self.tile else 1
            return list(pairwise(low[k] + (high[k] - low[k]) * i // count for i in range(count + 1)))

        def number(u: int, v: int) -> int:
            point = self.place([(at, u, v), (v, at, u), (u, v, at)][axis])
            return self.numbers.setdefault(point, len(self.numbers) + 1)

        for (u0, u1), (v0, v1) in product(steps((axis + 1) % 3), steps((axis + 2) % 3)):
            corners = [number(u0, v0), number(u1, v0), number(u1, v1), number(u0, v1)][::front]
            self.rows.append(" ".join(map(str, ["f", *corners])))

    def box(self, low: Corner, high: Corner) -> None:
        for axis in range(3):
            self.side(low, high, axis, low[axis], -1)
            self.side(low, high, axis, high[axis], 1)

    def table(self, width: int, depth: int, height: int, leg: int) -> None:
        self.box((0, 0, height - 3), (width, depth, height))
        for x, y in product((0, width - leg), (0, depth - leg)):
            self.box((x, y, 0), (x + leg, y + leg, height - 3))

    def write(self, path: Path, comment: str) -> None:
        points = [f"v {x:g} {y:g} {z:g}" for x, y, z in self.numbers]
        path.write_text("\n".join([f"# {comment}", *points, *self.rows]) + "\n")


def room(tile: int | None) -> Model:
    model = Model(tile)
    low, high = (0, 0, 0), (440, 440, 250)
    for axis, names in [(2, ("floor", "ceiling")), (0, ("west_wall", "east_wall")), (1, ("south_wall", "north_wall"))]:
        for name, at, front in zip(names, (0, high[axis]), (1, -1), strict=True):
            model.part(name)
            model.side(low, high, axis, at, front)

    # The lamp's near edge, the screen's upright and the desk's long edge are skew: they give the umbra a curved side.
    model.part("desk", 205, 105)
    model.table(70, 125, 75, 5)
    model.part("screen", 250, 232)
    model.box((0, 0, 0), (85, 4, 165))
    model.part("chair", 135, 105, (4, 3))
    model.table(42, 42, 46, 4)
    for y in (0, 38):
        model.box((0, y, 46), (4, y + 4, 72))
    model.box((0, 0, 72), (4, 42, 92))

    # Each of these is too narrow to hide the lamp from the floor. Together they cast an umbra.
    model.part("low_stand", 66, 240)
    model.table(28, 95, 70, 2)
    model.part("high_stand", 87, 228)
    model.table(42, 120, 110, 2)

    model.part("cupboard", 0, 30)
    model.box((0, 0, 0), (45, 90, 130))
    model.part("shelf", 270, 412)
    model.box((0, 0, 140), (130, 28, 144))
    model.part("chest", 340, 380)
    model.box((0, 0, 0), (90, 50, 45))
    model.part("stool", 385, 290, (3, 4))
    model.table(34, 34, 40, 4)
    model.part("books", 222, 120, (4, 3))
    model.box((0, 0, 75), (22, 28, 87))
    return model


def lamp() -> Model:
    model = Model(None)
    model.part("lamp", 100, 340)
    model.side((0, 0, 0), (120, 60, 0), 2, 245, -1)
    return model


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--tile", type=int, choices=range(1, 441), metavar="CM", help="the size of the room's tiles")
    parser.add_argument("--folder", type=Path, default=DATA, help="where room.obj and lamp.obj go")
    arguments = parser.parse_args()
    arguments.folder.mkdir(parents=True, exist_ok=True)
    room(arguments.tile).write(arguments.folder / "room.obj", "A furnished room, from scripts/make-room.py")
    lamp().write(arguments.folder / "lamp.obj", "The lamp of room.obj, which shines down")
