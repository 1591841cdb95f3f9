"""ZIP and gzip files, of inputs or of downloads."""

import gzip
import lzma
import shutil
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path, PurePosixPath

from msrs.reading import limits
from msrs.reading.containers.grid import printable_cell
from msrs.reading.containers.listing import is_hidden
from msrs.reading.issues import Fault

_DOCUMENT_PARTS = {"[Content_Types].xml", "xl/workbook.xml", "mimetype"}
# RuntimeError is a password, or a method that zipfile lacks.
_DAMAGE = (
    *(zipfile.BadZipFile, gzip.BadGzipFile, zlib.error, lzma.LZMAError),
    *(EOFError, RuntimeError, ValueError),
)


def _starts_with(path: Path, *starts: bytes) -> bool:
    with path.open("rb") as file:
        return file.read(4).startswith(starts)


def is_zip(path: Path) -> bool:
    """A workbook is a ZIP file too, and does not count."""
    if not _starts_with(path, b"PK\x03\x04", b"PK\x05\x06"):
        return False
    try:
        with zipfile.ZipFile(path) as archive:
            return not _DOCUMENT_PARTS & set(archive.namelist())
    except _DAMAGE:
        return path.suffix.lower() == ".zip"


def contents(path: Path, name: str, scratch: Path) -> Iterator[tuple[Path, str]]:
    """Yields the file, or each file in it if it is an archive, with its name for messages.

    An unpacked file lasts until the next. No name inside an archive is used as a path.
    """
    unpacked = scratch / "member"
    try:
        if is_zip(path):
            yield from ((unpacked, f"{name}/{member}") for member in _members(path, unpacked))
        elif _starts_with(path, b"\x1f\x8b"):
            _gunzip(path, unpacked)
            yield unpacked, name
        else:
            yield path, name
    except _DAMAGE as error:
        message = "The archive is damaged, or needs a password. Download it again, or unpack it."
        raise Fault("unreadable_file", message) from error
    finally:
        unpacked.unlink(missing_ok=True)


def _members(path: Path, unpacked: Path) -> Iterator[str]:
    with zipfile.ZipFile(path) as archive:
        listed = sorted(archive.infolist(), key=lambda member: member.filename)
        size = sum(member.file_size for member in listed)
        if size > limits.ZIP_BYTES or len(listed) > limits.ZIP_MEMBERS:
            raise Fault(
                "past_limit",
                f"The ZIP file holds {len(listed):,} files of {size:,} bytes in all. The limits are"
                f" {limits.ZIP_MEMBERS:,} files and {limits.ZIP_BYTES:,} bytes. Unpack it.",
            )
        seen: set[str] = set()
        for member in listed:
            parts = PurePosixPath(member.filename).parts
            if member.is_dir() or any(p != ".." and is_hidden(Path(p)) for p in parts):
                continue
            name = printable_cell(member.filename)
            if name in seen:
                raise Fault("unreadable_file", f"The ZIP file holds {name} twice. Remove one.")
            seen.add(name)
            with archive.open(member) as source, unpacked.open("wb") as target:
                shutil.copyfileobj(source, target)
            yield name
        if not seen:
            raise Fault("skipped_file", "Skipped: the ZIP file is empty.", severity="warning")


def _gunzip(path: Path, unpacked: Path) -> None:
    with gzip.open(path) as source, unpacked.open("wb") as target:
        while chunk := source.read(1 << 20):
            target.write(chunk)
            if target.tell() > limits.ZIP_BYTES:
                message = f"The file unpacks to over {limits.ZIP_BYTES:,} bytes. Unpack it."
                raise Fault("past_limit", message)
