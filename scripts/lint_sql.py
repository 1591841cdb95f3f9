"""Runs sqlfluff on every SQL file, with the templater that suits it."""

import gc
import re
import sys
from pathlib import Path

from sqlfluff.cli.commands import lint

# The linter's processes import this file too. Collecting its syntax trees took a third of the time.
gc.set_threshold(500_000)

_JINJA = re.compile(r"(?s){{.*?}}|{%.*?%}|{#.*?#}")


def _has_sql_of_its_own(path: Path) -> bool:
    return bool(_JINJA.sub("", path.read_text("utf-8")).replace("union all", "").strip())


def main() -> None:
    folders = ("models", "analyses", "tests/data")
    files = [path for folder in folders for path in Path(folder).rglob("*.sql")]
    own = sorted(filter(_has_sql_of_its_own, files))
    runs: list[list[object]] = [
        ["--processes", 0, *own],
        # sqlfluff reports nothing on what a macro wrote, so a model of calls needs no expanding.
        [
            *("--templater", "raw", "--ignore", "parsing,lexing", "--rules", "LT05,LT12"),
            *sorted({*files} - {*own}),
        ],
        # A macro's own indents follow its Jinja.
        [
            *("--processes", 0, "--templater", "jinja", "--exclude-rules", "LT02"),
            *("macros", "tests/generic"),
        ],
    ]
    for arguments in runs:
        try:
            lint(list(map(str, arguments)))
        except SystemExit as ended:
            if ended.code:
                sys.exit(ended.code)


if __name__ == "__main__":
    main()
