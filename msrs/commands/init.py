"""msrs init: a folder of input templates, or of the sample."""

import shutil
from pathlib import Path

from msrs import catalogue, terminal
from msrs.errors import Refusal
from msrs.project import PACKAGE, PROJECT
from msrs.reading.containers.names import is_passed_over
from msrs.store.workspace import export_workspace, publish

_FORMULAS = "formulas.txt"
_CLOSE = "close"  # the files of docs/month-end.md, which come step by step
_TABLES = "tables"  # those that the formulas name


def init(folder: Path, sample: bool) -> None:
    taken = {
        entry.stem.lower(): entry
        for entry in (folder.iterdir() if folder.is_dir() else ())
        if not is_passed_over(entry.name)
    }
    tables = [path.stem for path in (PACKAGE / "sample" / _TABLES).iterdir()]
    for name in [*catalogue.inputs(), *["from_pjm", _CLOSE, "formulas", *tables] * sample]:
        if name in taken:
            raise Refusal(
                f"{taken[name]} exists, and init overwrites nothing. Choose a new folder."
            )

    with export_workspace(folder) as work:
        names = [Path(f"{name}.csv") for name in catalogue.inputs()]
        for file, table in zip(names, catalogue.inputs().values(), strict=True):
            if sample:
                shutil.copyfile(PROJECT / "seeds" / file, work / file)
            else:
                hour = ["ept_hour_ending"] if table.period == "hour" else []
                header = ",".join([*hour, *table.by_name])
                (work / file).write_text(header + "\n", encoding="utf-8")
        moves = [(work / name, folder / name) for name in names]
        if sample:
            for number, path in enumerate(sorted((PACKAGE / "sample").rglob("*.csv"))):
                copy = Path(shutil.copyfile(path, work / f"download-{number}"))
                place = path.relative_to(PACKAGE / "sample")
                within = {_TABLES: place.name, _CLOSE: place}.get(
                    place.parts[0], "from_pjm" / place
                )
                moves.append((copy, folder / str(within)))
            copy = Path(shutil.copyfile(PACKAGE / "sample" / _FORMULAS, work / _FORMULAS))
            moves.append((copy, folder / _FORMULAS))
        publish(moves)

    inputs, from_pjm, formulas = (
        terminal.argument(folder / place) for place in (".", "from_pjm", _FORMULAS)
    )
    if sample:
        terminal.say(f"Wrote a made-up whole market to {folder}. Next:")
        terminal.say(f"  msrs build {inputs} --out out")
        terminal.say(f"  msrs check {from_pjm} --inputs {inputs} --formulas {formulas} --out out")
    else:
        terminal.say(f"Wrote {len(names)} templates to {folder}.")
        terminal.say("Fill in customers.csv and the inputs of the reports that you need. Then:")
        terminal.say(f"  msrs build {inputs} --out out")
