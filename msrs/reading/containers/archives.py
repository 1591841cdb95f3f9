"""ZIP and gzip files, of inputs or of downloads."""

import gzip
import lzma
import shutil
import zipfile
import zlib
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from msrs.reading import limits
from msrs.reading.containers.formats import start_of
from msrs.reading.containers.grid import printable_cell
from msrs.reading.containers.names import is_passed_over, worth_opening
from msrs.reading.issues import Fault

_GZIP = b"\x1f\x8b"
_DOCUMENT_PARTS = {"[Content_Types].xml", "xl/workbook.xml", "mimetype"}
# RuntimeError is a password, or a method that zipfile lacks.
_DAMAGE = (
    *(zipfile.BadZipFile, gzip.BadGzipFile, zlib.error, lzma.LZMAError),
    *(EOFError, RuntimeError, ValueError),
)


def is_archive(path: Path, name: str) -> bool:
    """A workbook is a ZIP file too, and does not count."""
    start = start_of(path)
    if not start.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        return start.startswith(_GZIP)
    try:
        with zipfile.ZipFile(path) as archive:
            return not _DOCUMENT_PARTS & set(archive.namelist())
    except _DAMAGE:
        return name.lower().endswith(".zip")


@dataclass
class Unpacked:
    """What has come out of one archive so far, with the archives inside it."""

    size: int = 0
    files: int = 0
    depth: int = 0

    def add(self, size: int, files: int) -> None:
        self.size, self.files = self.size + size, self.files + files
        if self.size > limits.ZIP_BYTES or self.files > limits.ZIP_MEMBERS:
            raise Fault(
                "past_limit",
                f"The archive unpacks to over {limits.ZIP_BYTES:,} bytes or {limits.ZIP_MEMBERS:,}"
                " files. Unpack it.",
            )


def contents(path: Path, name: str, scratch: Path, total: Unpacked) -> Iterator[tuple[Path, str]]:
    """Yields each file in an archive, with its name for messages.

    An unpacked file lasts until the next. No name inside an archive is used as a path.
    """
    if total.depth >= limits.ZIP_DEPTH:
        raise Fault("past_limit", f"This lies inside {limits.ZIP_DEPTH} archives. Unpack them.")
    total.depth += 1
    member = scratch / f"member-{total.depth}"
    try:
        if not start_of(path).startswith(_GZIP):
            yield from ((member, f"{name}/{each}") for each in _members(path, member, total))
        else:
            with gzip.open(path) as source, member.open("wb") as target:
                while chunk := source.read(1 << 20):
                    total.add(target.write(chunk), 0)
            yield member, name
    except _DAMAGE as error:
        message = "The archive is damaged, or needs a password. Download it again, or unpack it."
        raise Fault("unreadable_file", message) from error
    finally:
        total.depth -= 1
        member.unlink(missing_ok=True)


def _members(path: Path, unpacked: Path, total: Unpacked) -> Iterator[str]:
    with zipfile.ZipFile(path) as archive:
        listed = archive.infolist()
        total.add(sum(member.file_size for member in listed), len(listed))
        folders: defaultdict[str, dict[str, zipfile.ZipInfo]] = defaultdict(dict)
        for member in listed:  # some Windows programs write their paths with backslashes
            folder, slash, name = printable_cell(member.filename).replace("\\", "/").rpartition("/")
            if name and not any(part != "." and is_passed_over(part) for part in folder.split("/")):
                if name in folders[folder + slash]:
                    message = f"The ZIP file holds {folder}{slash}{name} twice. Remove one."
                    raise Fault("unreadable_file", message)
                folders[folder + slash][name] = member
        wanted = {f + n: each[n] for f, each in folders.items() for n in worth_opening([*each])}
        if not wanted:
            message = "Skipped: the ZIP file holds no file that could be data."
            raise Fault("skipped_file", message, severity="warning")
        for name in sorted(wanted):
            with archive.open(wanted[name]) as source, unpacked.open("wb") as target:
                shutil.copyfileobj(source, target)
            yield name
