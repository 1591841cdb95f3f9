"""Times whole processes, taking turns so that each meets the same machine."""

import os
import time
from collections.abc import Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from statistics import median

import psutil


@dataclass
class Timing:
    runs: list[float] = field(default_factory=list)
    peak_bytes: int = 0

    @property
    def seconds(self) -> float:
        return median(self.runs)


def run(command: Sequence[object], folder: Path, status: int = 0) -> tuple[float, int]:
    """The wall seconds and peak bytes of a command, which must end with this status."""
    log = folder / "last-command.log"
    with log.open("wb") as output, ThreadPoolExecutor(1) as watcher:
        started = time.perf_counter()
        process = psutil.Popen(list(map(str, command)), cwd=folder, stdout=output, stderr=output)
        together = watcher.submit(_peak_with_children, process)
        _, ended, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - started
    if (code := os.waitstatus_to_exitcode(ended)) != status:
        raise SystemExit(f"{command} ended with {code}:\n{log.read_text()}")
    alone = usage.ru_maxrss * (1 if os.uname().sysname == "Darwin" else 1024)
    return seconds, max(alone, together.result())


def _peak_with_children(process: psutil.Process) -> int:
    """The system's own figure is that of the largest process, and not their sum."""
    peak = 0
    while process.is_running():
        with suppress(psutil.Error):
            peak = max(peak, sum(p.memory_info().rss for p in (process, *process.children())))
        time.sleep(0.25)
    return peak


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
