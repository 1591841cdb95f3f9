"""Lands the user's table of ledger accounts."""

from pathlib import Path

from msrs import catalogue
from msrs.errors import Refusal
from msrs.reading.containers.files import parts_of, unpacked
from msrs.reading.containers.listing import display_name
from msrs.reading.inputs.tables import land_parts
from msrs.reading.landing import Landing


def check_ledger(ledger: Path) -> None:
    if not ledger.is_file():
        raise Refusal(f"--ledger {ledger} is not a file.")


def land_ledger(ledger: Path, landing: Landing) -> None:
    table = catalogue.pjm_tables()["ledger"]
    for path, file in unpacked(ledger, display_name(ledger), "ledger", landing):
        with landing.reading("ledger", file):
            land_parts(parts_of(path, file, "ledger", landing), table, landing)
    if not landing.has_met("ledger"):
        message = "The ledger has no rows, so no line has a ledger account."
        landing.warn("no_ledger_account", message, "ledger", display_name(ledger))
