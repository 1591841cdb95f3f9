"""Decides a file's decimal mark once, from the cells that can be read only one way."""

from collections.abc import Sequence

from msrs.reading.issues import Fault
from msrs.sql import Connection

_EITHER = "[1-9][0-9]{0,2}[.,][0-9]{3}"


def _only(mark: str, group: str) -> str:
    grouped = f"[0-9]{{1,3}}([{group}][0-9]{{3}})"
    return f"[0-9]*[{mark}][0-9]*|{grouped}+[{mark}][0-9]*|{grouped}{{2,}}"


def decimal_mark(connection: Connection, rows: str, columns: Sequence[str], delimiter: str) -> str:
    """Finds the decimal mark of these columns of `rows`. If it is unclear, the file is refused."""
    if delimiter in ("", ",") or not columns:
        return "."
    cells = " union all ".join(
        f"select source_line, '{name}' as name, {name} as cell from {rows}" for name in columns
    )
    found = connection.execute(
        f"""
        with figures as (
            select *, regexp_replace(
                regexp_replace(cell, '[eE][-+]?[0-9]+', '0000'), '[^0-9.,]', '', 'g'
            ) as figure
            from ({cells})
            where regexp_matches(cell, '[.,]') and not regexp_matches(cell, '[A-DF-Za-df-z]')
        )
        select
            case
                when regexp_full_match(figure, '{_EITHER}')
                    then case when contains(figure, ',') then ',?' else '.?' end
                when regexp_full_match(figure, '{_only(".", ",")}') then '.'
                when regexp_full_match(figure, '{_only(",", ".")}') then ','
            end as shows,
            min((source_line, name, cell))
        from figures
        group by shows
        """
    ).fetchall()
    first = dict(found)
    if "." in first and "," in first:
        earlier, (line, name, cell) = sorted((first["."], first[","]))
        message = (
            f'The file mixes decimal marks: line {earlier[0]} has "{earlier[2]}".'
            " Use a point or a comma throughout."
        )
        raise Fault("mixed_decimal_marks", message, line, name, cell)
    for mark in ".,":
        if mark in first:
            return mark
    # Semicolons are used where the point groups thousands. Other delimiters say nothing of that.
    if doubtful := first.get(",?") or (delimiter == ";" and first.get(".?")):
        message = (
            "This mark could be a decimal mark or separate thousands, and no cell shows which. If"
            " it is decimal, add a zero to one number, as in 12,3450. Or save the file with commas"
            " between its cells."
        )
        raise Fault("ambiguous_decimal_mark", message, *doubtful)
    return "."
