"""What PJM changed on each restated row: the old and the new value of each determinant."""

from msrs import catalogue, macros
from msrs.catalogue import Table
from msrs.results.explanation.other_rows import cells_of
from msrs.sql import literal

_SIDES = ("old", "new")


def with_values(has_others: bool, restatements: str) -> str:
    """Adds `what` to a query's rows of fct_restatements. It is null where no cell is known."""
    parts = [*map(_of_layout, catalogue.checked_reports().values())]
    if has_others:
        parts.append(_OF_OTHERS)
    return f"""
        with restated as materialized (
            select *, row_number() over () as place from ({restatements})
        )
        select * exclude (place) from restated
        left join ({" union all ".join(parts)}) using (place)
    """


def _moved(name: str, old: str, new: str) -> str:
    """A figure is stored with all the places that its column allows, so last zeros are dropped."""
    short = r"regexp_replace({}::varchar, '^(-?\d+)(?:\.0*|(\.\d*[1-9])0*)$', '\1\2')"
    before, after = (f"coalesce(nullif({short.format(each)}, ''), 'blank')" for each in (old, new))
    return f"concat({name}, ' from ', {before}, ' to ', {after})"


def _of_layout(layout: Table) -> str:
    """The member's own determinants come before PJM's totals."""
    own_first = sorted(layout.columns, key=lambda column: bool(column.meta.get("pjm_wide")))
    texts = (
        f"""if(
            list_contains(string_split("columns", ' '), '{each.number or each.name}'),
            {_moved(literal(each.short_name), f"old.{each.name}", f"new.{each.name}")}, null
        )"""
        for each in own_first
        if each.kind != "hour"
    )
    period = (
        "hour_id = period_id" if layout.period == "hour" else f"{layout.period} = operating_date"
    )
    joins = (
        f"join evidence.all_{layout.name} as {side} on {side}.file = {side}_file"
        f" and {side}.customer_id = restated.customer_id and {side}.{period}"
        + (f" and {side}.{layout.item} = item_id" if layout.item else "")
        for side in _SIDES
    )
    return f"""
        select place, nullif(min(concat_ws('; ', {", ".join(texts)})), '') as what
        from restated {" ".join(joins)} where layout = '{layout.name}' group by place
    """


def _other_cells(side: str) -> str:
    """The changed cells of one download's row. A key that several rows share gives none."""
    rows = f"""
        select place, item_key, "columns", kept.* from restated
        join evidence.other_downloads as downloads
            on downloads.file = {side}_file and downloads.customer_id = restated.customer_id
            and downloads.operating_date = restated.operating_date
        join evidence.other_rows as kept
            on kept.file = content_file and kept.customer_id = restated.customer_id
            and kept.period = restated.period
    """
    return f"""
        with listed as ({cells_of(rows)})
        select
            place, coalesce(column_number, column_key) as label, min(column_name) as name,
            min(text) as text
        from listed join ({macros.sql("item_keys", "listed", "place")}) using (place, source_row)
        where list_contains(string_split("columns", ' '), label)
            and words is not distinct from listed.item_key
        group by all having count(*) = 1
    """


_OF_OTHERS = f"""
    select
        place, string_agg({_moved("new.name", "old.text", "new.text")}, '; ' order by label) as what
    from ({_other_cells("old")}) as old join ({_other_cells("new")}) as new using (place, label)
    group by place
"""
