"""The kernel, installed where it touches nothing of the user's."""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path


@contextmanager
def installed_kernel(funarg: Path) -> Iterator[None]:
    with tempfile.TemporaryDirectory() as folder:
        os.environ["JUPYTER_DATA_DIR"] = os.environ["IPYTHONDIR"] = folder
        os.environ["PYDEVD_DISABLE_FILE_VALIDATION"] = "1"  # Or ipykernel's debugger complains.
        command = [str(funarg.resolve()), "kernel", "install", "--python", sys.executable]
        subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
        yield
