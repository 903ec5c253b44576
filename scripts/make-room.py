"""Writes the example room and its lamp, in centimetres: python3 scripts/make-room.py

A verdict holds for a whole face, so the surfaces are cut into tiles on which shadows have a shape.
"""

from itertools import pairwise, product
from pathlib import Path

Point = tuple[int, int, int]
DATA = Path(__file__).resolve().parent.parent / "examples/Lines_through_segments_3/data"


class Mesh:
    def __init__(self) -> None:
        self.numbers: dict[Point, int] = {}
        self.faces: list[list[int]] = []

    def side(self, low: Point, high: Point, axis: int, at: int, front: int, tile: int) -> None:
        """Tiles the section of a box at a place on an axis. `front` is 1 or -1, along the axis."""

        def steps(k: int) -> list[tuple[int, int]]:
            count = max(1, round((high[k] - low[k]) / tile))
            return list(pairwise(low[k] + (high[k] - low[k]) * i // count for i in range(count + 1)))

        def number(u: int, v: int) -> int:
            point = [(at, u, v), (v, at, u), (u, v, at)][axis]
            return self.numbers.setdefault(point, len(self.numbers))

        for (u0, u1), (v0, v1) in product(steps((axis + 1) % 3), steps((axis + 2) % 3)):
            self.faces.append([number(u0, v0), number(u1, v0), number(u1, v1), number(u0, v1)][::front])

    def box(self, low: Point, high: Point, tile: int = 12) -> None:
        for axis in range(3):
            self.side(low, high, axis, low[axis], -1, 1000 if axis == 2 else tile)
            self.side(low, high, axis, high[axis], 1, tile)

    def table(self, x: int, y: int, width: int, depth: int, height: int, leg: int) -> None:
        self.box((x, y, height - 4), (x + width, y + depth, height))
        for u, v in product((x, x + width - leg), (y, y + depth - leg)):
            self.box((u, v, 0), (u + leg, v + leg, height - 4))

    def chair(self, x: int, y: int, back: int) -> None:
        self.table(x, y, 42, 42, 46, 4)
        for v in (y, y + 38):
            self.box((x + back, v, 46), (x + back + 4, v + 4, 72))
        self.box((x + back, y, 72), (x + back + 4, y + 42, 92))

    def write(self, name: str, comment: str) -> None:
        rows = ["OFF", f"# {comment}", f"{len(self.numbers)} {len(self.faces)} 0"]
        rows += [" ".join(map(str, point)) for point in self.numbers]
        rows += [" ".join(map(str, [4, *face])) for face in self.faces]
        (DATA / name).write_text("\n".join(rows) + "\n")


def room() -> Mesh:
    mesh = Mesh()
    low, high = (0, 0, 0), (400, 400, 220)
    mesh.side(low, high, 2, 0, 1, 5)
    mesh.side(low, high, 2, high[2], -1, 100)
    for axis in (0, 1):
        mesh.side(low, high, axis, 0, 1, 7)
        mesh.side(low, high, axis, high[axis], -1, 40)
    mesh.table(160, 130, 80, 120, 74, 6)
    mesh.chair(95, 170, 0)
    mesh.chair(270, 150, 38)
    mesh.box((0, 30, 0), (50, 110, 150))  # a cupboard
    mesh.box((190, 0, 140), (330, 28, 144))  # a shelf
    mesh.box((0, 270, 0), (45, 370, 45))  # a chest
    mesh.box((190, 160, 74), (206, 176, 104))  # a vase
    return mesh


if __name__ == "__main__":
    room().write("room.off", "A room with furniture, in centimetres, from scripts/make-room.py")
    lamp = Mesh()
    lamp.side((170, 270, 0), (200, 300, 0), 2, 210, -1, 1000)
    lamp.write("lamp.off", "The lamp of room.off, which shines down")
