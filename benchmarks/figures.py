"""Printing a measured figure beside its target."""

import io
import os
import platform
import subprocess
import tarfile
from pathlib import Path

_missed: list[str] = []


def machine() -> None:
    """Say what the figures were measured on."""
    print(
        f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, Python"
        f" {platform.python_version()}"
    )


def report(
    what: str, value: float, unit: str, *, most: float | None = None, least: float | None = None
) -> None:
    """Print one figure, and whether it meets its target if it has one."""
    verdict = ""
    if most is not None or least is not None:
        met = (most is None or value <= most) and (least is None or value >= least)
        target = f"at most {most:g}" if most is not None else f"at least {least:g}"
        verdict = f"  {target}: {'met' if met else 'MISSED'}"
        _missed.extend([] if met else [what])
    print(f"{what:<62}{value:>9.2f} {unit:<9}{verdict}", flush=True)


def exit_code() -> int:
    """1 if any target was missed."""
    return int(bool(_missed))


def unpack_release(commit: str, folder: str) -> None:
    """Put an earlier release in a folder, from git."""
    archive = subprocess.check_output(["git", "archive", commit], cwd=Path(__file__).parent.parent)
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder, filter="data")
