"""The joins that bring a row its figures from a table or from another report.

Both give one row for each account, slot of time and key, so no join can double a row. The models
whose names are the function's arguments say what matches.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from msrs.formulas.links import Link
from msrs.formulas.printed import PARTS, key_of
from msrs.reading.pjm.other_downloads import FILES
from msrs.reading.pjm.other_reports import Layout

ARGUMENTS = "formula_rows, periods, own_figures, source_days, shared_rows"
CARRIED = ("source_row", "customer_id", "operating_date", "is_absent", "is_covered")
_OF_ROW = (*CARRIED, "period_kind", "period", "is_watched", "parts")


class Rows(NamedTuple):
    query: str
    columns: list[str]


def rows_of(layout: Layout, days: str, links: Sequence[Link], terms: Mapping[Link, str]) -> Rows:
    """`terms` has the query that gives the parts of each sum over a report."""
    cells = {name: f"kept.{name}" for name in _OF_ROW}
    cells |= {name: f"files.{name}" for name in ("places", "has_zeros")}
    joins = {"files": f"{FILES} as files on files.id = kept.source_row >> 32"}
    for link in links:
        joins |= _joins(link, _of_table(link) if link.figure else _of_report(link, terms[link]))
        cells |= {f"{name}_{link.id}": sql for name, sql in _cells(link).items()}
    # Given layout_id = N, DuckDB would expect few rows, and hold them all in memory for each join.
    query = (
        f"select {', '.join(f'{sql} as {name}' for name, sql in cells.items())}"
        f" from (select *, {PARTS} from query_table(formula_rows)"
        f" where layout_id in ({layout.id}, -1) and {days}) as kept"
        + "".join(f" left join {each}" for each in joins.values())
    )
    return Rows(query, list(cells))


def _joins(link: Link, figures: str) -> dict[str, str]:
    (kind, at), found = link.time, f"found_{link.id}"
    time, label = f"time_{at}", "kept.period" if at == link.layout.period_at else f"parts[{at + 1}]"
    matches = [f"{found}.slot = {time}.{link.grain}_slot"]
    matches += [f"{found}.match_key = {key_of(link.keys)}"] * bool(link.keys)
    if not link.figure or link.figure.has_account:
        matches.append(f"{found}.customer_id = kept.customer_id")
    joins = {
        time: f"(from query_table(periods) where period_kind = '{kind}') as {time}"
        f" on {time}.period = {label}",
        found: f"({figures}) as {found} on {' and '.join(matches)}",
    }
    days, shared = f"days_{link.id}", f"shared_{link.id}"
    if _needs_days(link):
        joins[days] = (
            f"(from query_table(source_days) where link_id = {link.id}) as {days}"
            f" on {days}.customer_id = kept.customer_id"
            f" and {days}.slot = {time}.{'month' if kind == 'month' else 'date'}_slot"
        )
    if link.is_sum or link.is_quantity:
        joins[shared] = (
            f"(from query_table(shared_rows) where link_id = {link.id}) as {shared}"
            f" on {shared}.source_row = kept.source_row"
        )
    return joins


def _needs_days(link: Link) -> bool:
    """A look-up finds no row outside its table's days anyway, unless they are part of a month."""
    return link.is_sum or link.time[0] == "month"


def _of_table(link: Link) -> str:
    assert link.figure
    return (
        "select customer_id, slot, match_key, whole as ours, conflict is not null as is_several"
        " from query_table(own_figures)"
        f" where figure_id = {link.figure.id} and grain = '{link.grain}'"
    )


def _of_report(link: Link, terms: str) -> str:
    """A row that PJM lacks adds only to our sum, and voids it if it is unpublished and unpriced."""
    return f"""
        select
            customer_id, {link.grain}_slot as slot, match_key, false as is_several,
            if(bool_or(recomputed is null and not is_absent), null,
                coalesce(sum(recomputed) filter (not is_absent), 0)) as recomputed,
            if(bool_or(ours is null and not (is_absent and is_covered)), null,
                coalesce(sum(ours), 0)) as ours,
            bool_or(not is_covered) as is_settled,
            sum(slack) filter (not is_absent) as slack,
            bit_or(trusted) filter (not is_absent) as trusted,
            flatten(list(differing) filter (differing is not null)) as differing
        from ({terms}) as terms join query_table(periods) using (period_kind, period)
        group by all
    """


def _cells(link: Link) -> dict[str, str]:
    """`gap` says why the row has no figure. A sum over no row is zero."""
    found = f"found_{link.id}"
    is_settled = "false" if link.figure else f"(kept.is_absent and {found}.is_settled is true)"
    gaps = {
        "no_day": _needs_days(link) and f"days_{link.id}.slot is null and not {is_settled}",
        "shared": (link.is_sum or link.is_quantity) and f"shared_{link.id}.source_row is not null",
        "several": f"{found}.is_several",
        "no_row": not link.is_sum and f"{found}.ours is null",
    }
    gap = "case " + "".join(f"when {test} then '{n}' " for n, test in gaps.items() if test) + "end"
    cells = {
        side: f"if({gap} is null, if({found}.slot is null, 0, {found}.{side}), null)"
        for side in (["ours"] if link.figure else ["ours", "recomputed"])
    }
    if not link.figure:
        cells |= {name: f"coalesce({found}.{name}, 0)" for name in ("slack", "trusted")}
        cells["differing"] = f"{found}.differing"
    return cells | {"gap": gap}
