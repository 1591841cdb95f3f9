"""Reads a large folder on every core. Each takes a share of the files, in their order.

The shares are joined in that order too, so the result is as if one process had read them all.
"""

import tempfile
from bisect import bisect
from collections.abc import Sequence
from concurrent.futures import wait
from contextlib import ExitStack, suppress
from functools import partial
from itertools import accumulate, zip_longest
from pathlib import Path
from typing import NamedTuple

import duckdb

from msrs.processes import Tell, elsewhere
from msrs.reading.containers.listing import display_name
from msrs.reading.landing import Landed, Landing
from msrs.reading.pjm.other_downloads import Spooled
from msrs.reading.pjm.reader import Days, Reader, Titles
from msrs.sql import scalar
from msrs.terminal import Step

_FILE_BYTES = 20_000  # to open a file takes as long as to read this many
_LEAST_BYTES = 25_000_000  # a smaller share is read in less time than a process takes to start
_MOST_SHARES = 8


class _Share(NamedTuple):
    titles: Titles
    landed: Landed
    others: Spooled


def read_all(files: Sequence[Path], reader: Reader, step: Step) -> None:
    landing, begun = reader.landing, set[Path]()
    own, *others = _split(files, scalar(landing.connection, "select current_setting('threads')"))

    def read_here(paths: Sequence[Path]) -> None:
        for path in paths:
            begun.add(path)
            step("Reading the files", f"{len(begun):,} of {len(files):,}: {display_name(path)}")
            reader.read(path)

    read = partial(_read_share, landing.scratch, reader.named, reader.days)
    with ExitStack() as stack:
        coming = []
        with suppress(OSError):  # no more processes can be started
            for paths in others:
                coming.append(stack.enter_context(elsewhere(partial(read, paths), begun.add)))
        read_here(own)
        for paths, future in zip_longest(others, coming):
            while future and wait([future], 1).not_done:  # Windows' Ctrl-C ends no endless wait
                step("Reading the files", f"{len(begun):,} of {len(files):,}")
            if not future or future.exception():  # here it is read, or fails with its own message
                read_here(paths)
            else:
                reader.titles |= future.result().titles
                landing.join(future.result().landed)
                reader.other.join(future.result().others)


def _split(files: Sequence[Path], cores: int) -> list[Sequence[Path]]:
    ends = list(accumulate(_FILE_BYTES + _size(path) for path in files))
    total = ends[-1] if files else 0
    shares = min(cores, _MOST_SHARES, total // _LEAST_BYTES)
    cuts = sorted({bisect(ends, total * n // shares) for n in range(1, shares)} - {0})
    return [files[start:end] for start, end in zip([0, *cuts], [*cuts, None], strict=True)]


def _size(path: Path) -> int:
    with suppress(OSError):  # which its reader names
        return path.stat().st_size
    return 0


def _read_share(
    work: Path, named: set[str], days: Days, paths: Sequence[Path], tell: Tell
) -> _Share:
    with duckdb.connect(config={"threads": 1, "memory_limit": "256MB"}) as connection:
        reader = Reader(Landing(connection, Path(tempfile.mkdtemp(dir=work))), named, days)
        for path in paths:
            tell(path)
            reader.read(path)
        reader.plain.finish()
        return _Share(reader.titles, reader.landing.handed_over(), reader.other.handed_over())
