"""The one row of fct_verdict, as a check's first line and as summary.json."""

import json
from decimal import ROUND_DOWN, Decimal
from pathlib import Path

from msrs.sql import Record
from msrs.terminal import count, dollars, signed_dollars

NAME = "summary.json"
_STATES = ("new", "changed", "open", "cleared", "accepted", "waiting")
_DOLLARS = ("in_cautions", "owed", "owed_by_pjm", "recomputed", "verified", "summed", "not_checked")


def headline(verdict: Record) -> str:
    """It says "No findings." only where there is no caution either."""
    sides = (name for name in ("charges", "credits") if verdict[f"on_{name}"])
    sums = ", ".join(f"{signed_dollars(verdict[f'on_{name}'])} on {name}" for name in sides)
    findings = count(verdict["outstanding"], "finding") + (f" ({sums})" if sums else "")
    cautions = count(verdict["cautions"], "caution")
    cautions += f" (${dollars(verdict['in_cautions'])})" if verdict["in_cautions"] else ""
    others = "outstanding " if verdict["accepted_findings"] or verdict["waiting_findings"] else ""
    none = "outstanding cautions" if verdict["accepted_cautions"] else "cautions"
    if verdict["outstanding"]:
        found = f"{findings} and {cautions if verdict['cautions'] else f'no {none}'}."
    elif verdict["cautions"]:
        found = f"{cautions} and no {others}findings."
    else:
        found = f"No {others}findings. No {none}."
    day = verdict["checked_through"]
    reach = f"Checked through {day:%m/%d/%Y}" if day else "No day's download was checked"
    return f"{found} {reach}, with {_share(verdict)}."


def _share(verdict: Record) -> str:
    """Rounded down, so that 100% means every dollar."""
    whole = verdict["recomputed"] + verdict["summed"] + verdict["not_checked"]
    if not whole:
        return "no billed dollars to check"
    shares = (100 * Decimal(verdict[name] or 0) / whole for name in ("recomputed", "verified"))
    recomputed, verified = (e.quantize(Decimal("0.1"), ROUND_DOWN).normalize() for e in shares)
    is_known = verdict["verified"] is not None  # an earlier release did not store it
    return f"{recomputed:f}% of the bill recomputed" + f" and {verified:f}% verified" * is_known


def stated(verdict: Record) -> Record:
    """The members of summary.json."""
    days = ("checked_through", "owed_since")
    return {
        "exit_status": verdict["exit_status"],
        "headline": headline(verdict),
        **{name: verdict[name] and str(verdict[name]) for name in days},
        "findings": {state: verdict[f"{state}_findings"] for state in _STATES},
        **{name: verdict[name] for name in ("cautions", "accepted_cautions")},
        **{name: verdict[name] for name in ("on_charges", "on_credits", *_DOLLARS)},
    }


def write(verdict: Record, work: Path) -> str:
    """Amounts are JSON numbers with their two places, which the json module cannot write."""
    members = ",\n".join(
        f'  "{name}": {f"{value:f}" if isinstance(value, Decimal) else json.dumps(value)}'
        for name, value in stated(verdict).items()
    )
    (work / NAME).write_text(f"{{\n{members}\n}}\n", encoding="utf-8")
    return NAME
