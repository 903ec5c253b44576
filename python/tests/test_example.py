import subprocess
import sys
from collections import Counter
from pathlib import Path

from conftest import Program
from scenes import DATA


def test_room_shadows(program: Program) -> None:
    room, lamp = DATA / "room.off", DATA / "lamp.off"
    example = Path(__file__).resolve().parents[1] / "examples/room_shadows.py"
    printed = subprocess.check_output([sys.executable, example, room, lamp, "plan.png"], text=True)
    rows = map(str.split, program("sees", room, "--from", lamp, "--format", "ply").splitlines())
    shades = Counter(words[-1] for words in rows if len(words) == 10)
    assert printed == f"umbra {shades['0']}\npenumbra {shades['1']}\nlit {shades['2']}\n"
    assert Path("plan.png").read_bytes().startswith(b"\x89PNG")
