"""ZIP files of downloads."""

import lzma
import shutil
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path, PurePosixPath

from msrs.reading import limits
from msrs.reading.files import is_hidden
from msrs.reading.issues import Fault

_OFFICE_PARTS = {"[Content_Types].xml", "xl/workbook.xml"}
# RuntimeError is a password, or a method that zipfile lacks.
_DAMAGE = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, RuntimeError, ValueError)


def is_archive(path: Path) -> bool:
    """A workbook is a ZIP file too."""
    with path.open("rb") as file:
        if file.read(4) not in (b"PK\x03\x04", b"PK\x05\x06"):
            return False
    try:
        with zipfile.ZipFile(path) as archive:
            return not _OFFICE_PARTS & set(archive.namelist())
    except _DAMAGE:
        return path.suffix.lower() == ".zip"


def members(path: Path, scratch: Path) -> Iterator[tuple[str, Path]]:
    """Each member's name, and a file that holds it until the next. No name is used as a path."""
    unpacked = scratch / "member"
    try:
        with zipfile.ZipFile(path) as archive:
            listed = sorted(archive.infolist(), key=lambda member: member.filename)
            size = sum(member.file_size for member in listed)
            if size > limits.ZIP_BYTES or len(listed) > limits.ZIP_MEMBERS:
                raise Fault(
                    "past_limit",
                    f"The ZIP file holds {len(listed):,} files of {size:,} bytes. The limit is"
                    f" {limits.ZIP_MEMBERS:,} of {limits.ZIP_BYTES:,}. Unpack it.",
                )
            for member in listed:
                parts = PurePosixPath(member.filename).parts
                if member.is_dir() or any(p != ".." and is_hidden(Path(p)) for p in parts):
                    continue
                with archive.open(member) as source, unpacked.open("wb") as target:
                    shutil.copyfileobj(source, target)
                yield member.filename, unpacked
    except _DAMAGE as error:
        message = "The ZIP file is damaged, or needs a password. Download it again, or unpack it."
        raise Fault("unreadable_file", message) from error
    finally:
        unpacked.unlink(missing_ok=True)
