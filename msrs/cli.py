"""The command line. Each command is imported when it runs, so that a quick one starts quickly."""

import atexit
import gc
import os
import sys
import traceback
from collections.abc import Callable
from enum import StrEnum
from importlib.metadata import version
from pathlib import Path
from typing import Annotated

import typer
from typer import Argument, Option

import msrs
from msrs import failures, terminal
from msrs.errors import Failure
from msrs.settings import WithSettings, with_paths

app = typer.Typer(
    help="Exact shadow settlement for five of PJM's MSRS reports.",
    epilog="Exit status: 0 done, 1 differences found, 2 bad input or usage, 3 any other failure."
    "\n\nA file msrs.toml in the working folder gives each command's defaults."
    "\n\nExample: msrs init sample --sample",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)


class Engine(StrEnum):
    duckdb = "duckdb"
    spark = "spark"


class Format(StrEnum):
    csv = "csv"
    xml = "xml"
    parquet = "parquet"


Folder = Annotated[Path, Argument(metavar="DIR", help="An output folder of build or check.")]
Out = Annotated[Path, Option(metavar="DIR", help="The output folder.")]
WholeMarket = Annotated[
    bool,
    Option(
        help="The inputs hold every account, so PJM's totals may be summed.", show_default=False
    ),
]
KeptLabel = Annotated[
    str | None, Option("--label", metavar="LABEL", help="The build to read; by default the last.")
]
Start = Annotated[str | None, Option(metavar="DATE", help="The first operating day.")]
End = Annotated[str | None, Option(metavar="DATE", help="The last operating day.")]
MemoryLimit = Annotated[
    str | None, Option(metavar="SIZE", help="Use the disk past this much memory, such as 2GB.")
]


def _show_version(is_asked: bool) -> None:
    if is_asked:
        terminal.say(f"msrs {version('pjm-msrs')}")
        raise typer.Exit


@app.callback()
def _options(
    _: Annotated[
        bool, Option("--version", callback=_show_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    pass


def _command(example: str) -> Callable[[Callable[..., None]], Callable[..., None]]:
    register = app.command(cls=WithSettings, epilog=f"Example:\n\n\b\n  msrs {example}")
    return lambda command: register(with_paths(command))


@_command("init sample --sample")
def init(
    folder: Annotated[Path, Argument(metavar="FOLDER", help="Where to write the inputs.")],
    sample: Annotated[
        bool, Option("--sample", help="Write a made-up market, with reports and a bill to check.")
    ] = False,
) -> None:
    """Write a template for each input."""
    from msrs.commands.init import init

    init(folder, sample)


@_command("build sample --out out --label initial")
def build(
    inputs: Annotated[Path, Argument(metavar="INPUTS", help="The folder or workbook of inputs.")],
    out: Out,
    whole_market: WholeMarket = False,
    label: Annotated[
        str, Option("--label", metavar="LABEL", help="The build's name, printed as its Version.")
    ] = "current",
    replace: Annotated[
        bool, Option(help="Overwrite the label even if its results change.", show_default=False)
    ] = False,
    engine: Annotated[Engine, Option(help="The database that runs the SQL.")] = Engine.duckdb,
    memory_limit: MemoryLimit = None,
) -> None:
    """Compute the reports from a folder of inputs, and write DIR/msrs.duckdb."""
    from msrs.commands.printing import show_build

    with terminal.progress() as step:
        result = msrs.build(
            inputs,
            out,
            whole_market=whole_market,
            label=label,
            replace=replace,
            engine=engine.value,
            memory_limit=memory_limit,
            progress=step,
        )
    show_build(result)


@_command("export out --to reports --customer ALDER --start 11/01/2021 --end 11/30/2021")
def export(
    folder: Folder,
    to: Annotated[Path, Option(metavar="FOLDER", help="Where to write the files.")],
    file_format: Annotated[
        Format, Option("--format", case_sensitive=False, help="Parquet adds facts and dimensions.")
    ] = Format.csv,
    report: Annotated[
        str | None,
        Option(metavar="ABBREVIATION", help="Export only this report, such as DASRChCr or ORCh."),
    ] = None,
    customer: Annotated[str | None, Option(metavar="CODE", help="Only this account.")] = None,
    start: Start = None,
    end: End = None,
    label: KeptLabel = None,
) -> None:
    """Write the reports as MSRS-style CSV or XML, or as Parquet."""
    from msrs.commands.export import export

    export(folder, to, file_format.value, report, customer, start, end, label)


@_command("check downloads --out out")
def check(
    downloads: Annotated[
        list[Path],
        Argument(metavar="DOWNLOAD...", help="PJM's reports and bills: files, folders or ZIPs."),
    ],
    out: Out,
    inputs: Annotated[
        Path | None, Option("--inputs", metavar="INPUTS", help="Also compare with these inputs.")
    ] = None,
    whole_market: WholeMarket = False,
    bill: Annotated[
        list[Path] | None, Option(metavar="FILE", help="One more bill or table. May be repeated.")
    ] = None,
    tolerance: Annotated[
        str, Option(metavar="AMOUNT", help="Allow differences up to this many dollars; 0 for none.")
    ] = "0.01",
    start: Start = None,
    end: End = None,
    notes: Annotated[
        Path | None, Option(metavar="FILE", help="Your table of disputed and accepted findings.")
    ] = None,
    formulas: Annotated[
        Path | None, Option(metavar="FILE", help="PJM's equations for its other reports.")
    ] = None,
    ledger: Annotated[
        Path | None, Option(metavar="FILE", help="Your table of line_item and ledger_account.")
    ] = None,
    strict: Annotated[
        bool, Option(help="Exit with 1 for not_compared too.", show_default=False)
    ] = False,
    max_age: Annotated[
        int | None,
        Option(
            metavar="DAYS", min=0, max=99_999, help="Exit with 1 if the downloads stop longer ago."
        ),
    ] = None,
    memory_limit: MemoryLimit = None,
) -> None:
    """Check PJM's reports and bills, and write DIR/findings.csv and DIR/check.xlsx."""
    from msrs.commands.printing import show_check

    with terminal.progress() as step:
        result = msrs.check(
            downloads,
            out,
            inputs=inputs,
            whole_market=whole_market,
            bill=bill,
            tolerance=tolerance,
            start=start,
            end=end,
            notes=notes,
            formulas=formulas,
            ledger=ledger,
            strict=strict,
            max_age=max_age,
            memory_limit=memory_limit,
            progress=step,
        )
    show_check(result, out)
    raise typer.Exit(result.exit_status)


@_command("diff out initial restated --to moved.csv")
def diff(
    folder: Folder,
    old_label: Annotated[str, Argument(metavar="OLD_LABEL", help="The label to compare from.")],
    new_label: Annotated[str, Argument(metavar="NEW_LABEL", help="The label to compare to.")],
    to: Annotated[Path | None, Option(metavar="FILE.csv", help="Write the amounts here.")] = None,
) -> None:
    """Show what moved between two labels, and why."""
    from msrs.commands.diff import diff

    raise typer.Exit(diff(folder, old_label, new_label, to))


@_command('explain out --customer ALDER --column 1365.01 --at "11/09/2021 18"')
def explain(
    folder: Folder,
    customer: Annotated[str, Option(metavar="CODE", help="The account.")],
    column: Annotated[str, Option(metavar="NUMBER", help="PJM's column number, or its name.")],
    at: Annotated[str, Option(metavar="HOUR_OR_DATE", help="An EPT hour ending, date or month.")],
    item: Annotated[
        str | None, Option(metavar="ID", help="The resource, registration, unit or node.")
    ] = None,
    label: KeptLabel = None,
    of_check: Annotated[
        bool, Option("--check", help="Explain the last check: PJM's figure, then ours.")
    ] = False,
) -> None:
    """Show a figure's formula and operands, down to the input lines."""
    from msrs.commands.explain import explain

    explain(folder, customer, column, at, item, label, of_check)


@_command("dashboard out")
def dashboard(
    folder: Folder,
    port: Annotated[int, Option(min=1, max=65535, help="The port on 127.0.0.1.")] = 8501,
) -> None:
    """Browse the reports, variances and bills in a web browser."""
    from msrs.commands.dashboard import dashboard

    dashboard(folder, port)


def _run() -> None:
    try:
        app(prog_name="msrs")
    except SystemExit as ended:
        if ended.code == 130:
            raise KeyboardInterrupt from None
        sys.stdout.flush()  # while a failure to do so can still be reported
        raise


def main() -> None:
    gc.set_threshold(500_000)  # dbt and a large folder make millions of lasting objects
    atexit.register(gc.freeze)  # nor need they be collected on the way out
    terminal.prepare_streams()
    try:
        _run()
    except (Exception, KeyboardInterrupt) as error:
        if os.environ.get("MSRS_TRACEBACK"):
            traceback.print_exc()
        failure = failures.explained(error) or Failure(
            f"msrs failed: {type(error).__name__}: {error}\n{failures.what_changed()}"
            " Set MSRS_TRACEBACK=1 to see where."
        )
        terminal.complain(str(failure))
        sys.exit(failure.exit_code)
