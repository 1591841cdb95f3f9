"""What PJM changed on each restated row: the old and the new value of each determinant."""

from msrs import catalogue
from msrs.catalogue import Table
from msrs.reading.pjm.other_downloads import SEPARATOR
from msrs.sql import literal

_SIDES = ("old", "new")


def with_values(restatements: str, stored_format: int) -> str:
    """Adds `what` to a query's rows of fct_restatements. It is null where no cell is known."""
    parts = [*map(_of_layout, catalogue.checked_reports().values())]
    if stored_format > 2:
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
        f"join main_staging.stg_{layout.name} as {side} on {side}.source_file = {side}_file"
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
    return f"""
        select place, label, min(name) as name, min(text) as text from (
            select
                place, kept.line, item_key, column_name as name,
                coalesce(column_number, column_key) as label,
                string_split(cells, chr({ord(SEPARATOR)}))[column_position] as text,
                string_agg(nullif(text, ''), ' ' order by column_number, column_key)
                    filter (column_use = 'key') over (partition by place, kept.line) as words,
                list_contains(string_split("columns", ' '), label) as has_changed
            from restated
            join main_intermediate.chk_other_downloads as downloads
                on downloads.file = {side}_file and downloads.customer_id = restated.customer_id
                and downloads.operating_date = restated.operating_date
            join main_intermediate.chk_other_rows as kept
                on kept.file = content_file and kept.customer_id = restated.customer_id
                and kept.period = restated.period
            join main_staging.stg_other_columns on source_file = kept.file
        )
        where has_changed and words is not distinct from item_key
        group by place, label having count(*) = 1
    """


_OF_OTHERS = f"""
    select
        place, string_agg({_moved("new.name", "old.text", "new.text")}, '; ' order by label) as what
    from ({_other_cells("old")}) as old join ({_other_cells("new")}) as new using (place, label)
    group by place
"""
