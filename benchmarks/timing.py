"""Times whole processes, taking turns so that each meets the same machine."""

import os
import subprocess
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from statistics import median


@dataclass
class Timing:
    runs: list[float] = field(default_factory=list)
    peak_bytes: int = 0

    @property
    def seconds(self) -> float:
        return median(self.runs)


def run(command: Sequence[object], folder: Path, status: int = 0) -> tuple[float, int]:
    """The wall seconds and peak resident bytes of a command, which must end with this status."""
    log = folder / "last-command.log"
    with log.open("wb") as output:
        started = time.perf_counter()
        process = subprocess.Popen(
            list(map(str, command)), cwd=folder, stdout=output, stderr=output
        )
        _, ended, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - started
    process.returncode = os.waitstatus_to_exitcode(ended)
    if process.returncode != status:
        raise SystemExit(f"{command} ended with {process.returncode}:\n{log.read_text()}")
    return seconds, usage.ru_maxrss * (1 if os.uname().sysname == "Darwin" else 1024)


def side_by_side(
    commands: Mapping[str, Sequence[object]],
    folder: Path,
    repeats: int,
    statuses: Mapping[str, int] | None = None,
) -> dict[str, Timing]:
    timings = {name: Timing() for name in commands}
    for _ in range(repeats):
        for name, command in commands.items():
            seconds, peak_bytes = run(command, folder, (statuses or {}).get(name, 0))
            timings[name].runs.append(seconds)
            timings[name].peak_bytes = max(timings[name].peak_bytes, peak_bytes)
            print(f"  {name}: {seconds:.1f} s", flush=True)
    return timings
