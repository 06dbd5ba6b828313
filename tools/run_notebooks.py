"""Runs the notebooks through the real kernel, and stores their outputs or checks them."""

from __future__ import annotations

import argparse
import copy
import re
import sys
from pathlib import Path
from typing import Any

import nbformat
from nbclient import NotebookClient

from jupyter_setup import installed_kernel

FOLDER = Path(__file__).resolve().parent.parent / "notebooks"


def results(notebook: Any) -> list[Any]:
    """Of a picture only the words count, since its layout depends on the version of Graphviz."""
    outputs = [copy.deepcopy(cell.get("outputs", [])) for cell in notebook.cells]
    for output in (output for of_cell in outputs for output in of_cell):
        if svg := output.get("data", {}).get("image/svg+xml"):
            output.data["image/svg+xml"] = sorted(re.findall(r">([^<>]*)</text>", svg))
    return outputs


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("funarg", type=Path, help="the built command")
    parser.add_argument("--check", action="store_true", help="change nothing, and fail if stale")
    options = parser.parse_args()
    stale = []
    with installed_kernel(options.funarg):
        for path in sorted(FOLDER.glob("*.ipynb")):
            stored = nbformat.read(path, as_version=4)
            fresh = NotebookClient(
                copy.deepcopy(stored), record_timing=False, coalesce_streams=True
            ).execute()
            if results(fresh) == results(stored):
                continue
            if options.check:
                stale.append(f"{path} is stale; scripts/renew renews it")
            else:
                nbformat.write(fresh, path)
    print("\n".join(stale) or "The notebooks are fresh.")
    return 1 if stale else 0


if __name__ == "__main__":
    sys.exit(main())
