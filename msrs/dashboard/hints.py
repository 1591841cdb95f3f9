"""Says why a page has nothing to show, and which commands would change that."""

from collections.abc import Sequence
from pathlib import Path

import streamlit as st

from msrs.dashboard import stored, words
from msrs.dashboard.stored import Stored
from msrs.terminal import argument


def show(text: str, *commands: Sequence[object]) -> None:
    with st.container(border=True):
        words.say(text)
        words.listing(" ".join(["msrs", *map(argument, each)]) for each in commands)


def _sample(command: Sequence[object]) -> None:
    show("To try it on a made-up market first, run:", ("init", "sample", "--sample"), command)


def no_figures(folder: Path) -> None:
    show(
        "This folder holds no build, and no check with PJM's rows. Run either of these:",
        ("check", "DOWNLOADS", "--out", folder),
        ("build", "INPUTS", "--out", folder),
    )
    _sample(("build", "sample", "--out", folder))


def check_with(folder: Path, table: str, what: str) -> Stored | None:
    """The folder's check, if it has a table that a page needs."""
    check = stored.check(folder)
    command = ("check", "DOWNLOADS", "--inputs", "INPUTS", "--out", folder)
    if check is None:
        text = "This folder holds no check. Download your reports and bills from MSRS, and run this"
        show(f"{text}, with or without --inputs:", command)
        _sample(("check", "sample/from_pjm", "--inputs", "sample", "--out", folder))
    elif not check.has(table):
        show(f"An earlier msrs made this check, and kept no {what}. Check again:", command)
        return None
    return check


def nothing(folder: Path, seen: str, download: str) -> None:
    """`seen` says what the check lacks. A download that is missing is only one possible cause."""
    show(
        f"{seen} If you have not saved {download} from MSRS into the folder of downloads, do that"
        " and run:",
        ("check", "DOWNLOADS", "--out", folder),
    )
