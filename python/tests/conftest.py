import os
import subprocess
from collections.abc import Callable
from pathlib import Path

import pytest

Program = Callable[..., str]


@pytest.fixture
def program(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> Program:
    """Runs the `lts` that LTS_PROGRAM names, in the test's own folder."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments: object) -> str:
        command = [os.environ["LTS_PROGRAM"], *map(str, arguments)]
        return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout

    return run
