"""docs/month-end.md: its commands are run in order, and print what the page shows."""

import re
import shlex
import shutil

import duckdb
from support import ROOT, msrs

PAGE = (ROOT / "docs/month-end.md").read_text("utf-8")
SAVED_AS = {"toml": "msrs.toml", "csv": "notes.csv"}


def run_in(folder, command):
    program, *words = shlex.split(command)
    if program == "msrs":
        return msrs(*words, cwd=folder, expect=None).out
    if program == "cat":
        return (folder / words[0]).read_text("utf-8")
    if program == "mkdir":
        (folder / words[0]).mkdir()
    else:
        assert (program, words[0]) == ("cp", "-r")
        shutil.copytree(folder / words[1], folder / words[2] / (folder / words[1]).name)
    return ""


def test_the_page_shows_what_its_commands_print(tmp_path):
    disputes, answer = [], None
    for kind, block in re.findall(r"```(\w+)\n(.*?)```", PAGE, re.DOTALL):
        if kind in SAVED_AS:
            (tmp_path / SAVED_AS[kind]).write_text(block, "utf-8")
        elif kind == "sql":
            with duckdb.connect(tmp_path / "out/check.duckdb", read_only=True) as connection:
                answer = str(connection.sql(block))
        elif kind == "text":
            assert answer.strip() == block.strip()
        for step in block.split("$ ")[1:] if kind == "console" else ():
            command, _, shown = step.partition("\n")
            printed = run_in(tmp_path, command)
            pattern = ".*".join(map(re.escape, shown.split("...\n")))
            assert not shown or re.fullmatch(pattern, printed, re.DOTALL), printed
            if command.startswith("msrs check"):
                disputes.append([path.name for path in tmp_path.glob("out/*dispute*")])
    assert disputes == [[], ["dispute-90103.xlsx"], ["dispute-90103.xlsx"], [], []]
