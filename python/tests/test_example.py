import subprocess
import sys
from pathlib import Path

import pytest
from conftest import Program
from scenes import DATA


def areas(summary: str) -> dict[str, float]:
    return {shade: float(area) for shade, area in map(str.split, summary.splitlines())}


def test_room_shadows(program: Program) -> None:
    room, lamp = DATA / "room.obj", DATA / "lamp.obj"
    example = Path(__file__).resolve().parents[1] / "examples/room_shadows.py"
    printed = subprocess.check_output([sys.executable, example, room, lamp, "plan.png"], text=True)
    assert areas(printed) == pytest.approx(areas(program("shadows", room, "--from", lamp)))
    assert Path("plan.png").read_bytes().startswith(b"\x89PNG")
