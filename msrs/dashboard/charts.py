"""Bar charts of amounts. This is the one place where money becomes a float.

`amounts` is a query of the columns customer_id, operating_date, is_monthly, line_item and amount.
"""

import streamlit as st

from msrs.dashboard import filters
from msrs.dashboard.fields import DAY_FORM, MONTH_FORM
from msrs.dashboard.stored import Stored
from msrs.results.meanings import LINE_NAME
from msrs.sql import Record
from msrs.terminal import dollars

_MOST_DAYS = 62  # beyond which a chart opens by month, and has no hours
# Each direction's largest lines have a colour of their own. The others share the last.
_COLOURS = {
    "charge": ["#2a6fb0", "#8fbce6", "#5b5f97", "#3fa7b5", "#b08fd0", "#a9b2bd"],
    "credit": ["#e0912f", "#2f8f6b", "#9bcf8f", "#c4573d", "#ecd06f", "#bdb2a0"],
}
_UNITS = ("hour", "day", "month")
_PLACES = {"hour": "period_id", "day": "operating_date", "month": "last_day(operating_date)"}


def choose_unit(source: Stored, amounts: str, finest: str) -> str:
    span = source.row(f"select max(operating_date) - min(operating_date) as days from ({amounts})")
    is_short = (span["days"] or 0) < _MOST_DAYS
    units = [each for each in _UNITS[_UNITS.index(finest) :] if is_short or each != "hour"]
    return filters.unit(units, finest if is_short else "month")


def _periods(amounts: str, unit: str) -> str:
    """Each period's place in time, its name, its tick, and a month's days if it lacks some."""
    first, last = (f"(select {end}(operating_date) from ({amounts}))" for end in ("min", "max"))
    if unit == "hour":
        return f"""
            select
                hour_id as place, ept_hour_ending as period, period[:5] || period[11:] as tick,
                null as days
            from dim_hours where operating_date between {first} and {last}
        """
    if unit == "day":
        return f"""
            select
                day::date as place, strftime(day, '{DAY_FORM}') as period,
                if(year({first}) = year({last}), period[:5], period) as tick, null as days
            from (select unnest(generate_series({first}, {last}, interval 1 day)) as day)
        """
    return _months(
        "select last_day(operating_date) as place, count(distinct operating_date)"
        f" filter (not is_monthly) as found from ({amounts}) group by place"
    )


def _months(months: str) -> str:
    return f"""
        select
            place, strftime(place, '{MONTH_FORM}') as period,
            {some_days("found", "place")} as days, concat_ws('|', period, days || ' days') as tick
        from ({months})
    """


def some_days(days: str, month: str) -> str:
    """SQL for such as "28 of 31", and null for a whole month."""
    whole = f"day(last_day({month}))"
    return f"if({days} between 1 and {whole} - 1, {days} || ' of ' || {whole}, null)"


def of_months(costs: str) -> str:
    """Like by_period, for a query of months that says how many days each amount is for."""
    dated = f"select *, last_day(month) as place from ({costs})"
    return f"""
        from ({_months(f"select place, min(days) as found from ({dated}) group by all")})
        join (select place, line_item, sum(amount) as amount from ({dated}) group by all)
            using (place)
    """


def by_period(amounts: str, unit: str, condition: str = "true") -> str:
    """A query of each period's amount on each line. An account's is rounded, as on a bill."""
    return f"""
        from ({_periods(amounts, unit)})
        left join (
            select place, line_item, sum(amount) as amount
            from (
                select
                    {_PLACES[unit]} as place, customer_id, line_item,
                    round(sum(amount), 2) as amount
                from ({amounts}) where {condition} group by all
            )
            group by all
        ) using (place)
    """


def bars(
    source: Stored, periods: str, direction: str = "", height: int = 250, estimated: str = ""
) -> None:
    """One bar a period, stacked by line. Beside charges, credits hang below the axis.

    `estimated` has more amounts of the same periods, which are drawn pale.
    """
    more = f" union all select *, true from ({estimated})" if estimated else ""
    periods = f"select *, false as is_estimated from ({periods}){more}"
    every = source.rows(f"select distinct place, tick, days from ({periods}) order by place")
    amounts = _series(source, periods, direction)
    if not amounts:
        st.caption(f"This selection has no {direction or 'amount'} other than zero.")
        return
    is_mixed = len({each["direction"] for each in amounts}) > 1
    values = [
        {
            "Period": each["period"] + (f" ({each['days']} days)" if each["days"] else ""),
            "tick": each["tick"],
            "Line item": each["name"],
            "height": float(each["amount"]) * (-1 if is_mixed and each["is_credit"] else 1),
            "Amount": dollars(each["amount"]) + " (not yet published)" * each["is_estimated"],
            "strength": 0.5 if each["days"] or each["is_estimated"] else 1,
        }
        for each in amounts
    ]
    ticks = [each["tick"] for each in every]
    colours = {each["name"]: _COLOURS[each["direction"]][each["nth"]] for each in amounts}
    legend = {"title": None, "orient": "bottom", "offset": 2, "labelLimit": 420}
    axis = {"labelAngle": 0, "labelOverlap": True, "labelSeparation": 12, "ticks": False}
    encoding = {
        "x": {
            "field": "tick",
            "type": "ordinal",
            "title": None,
            "scale": {"domain": ticks, "paddingOuter": max(0, 4 - len(ticks) / 2)},
            "axis": axis | {"labelExpr": "split(datum.label, '|')"},
        },
        "y": {"field": "height", "type": "quantitative", "title": None, "axis": {"format": "$,~r"}},
        "color": {
            "field": "Line item",
            "type": "nominal",
            "scale": {"domain": list(colours), "range": list(colours.values())},
            "legend": legend | {"columns": 1 if direction else 3},
        },
        "opacity": {"field": "strength", "type": "quantitative", "scale": None},
        "tooltip": [{"field": n, "type": "nominal"} for n in ("Period", "Line item", "Amount")],
    }
    height += 40 + 18 * (len(colours) if direction else -(-len(colours) // 3))
    st.vega_lite_chart(
        values, {"height": height, "mark": "bar", "encoding": encoding}, width="stretch"
    )
    if any(each["days"] for each in every):
        st.caption("A pale month has amounts on only some of its days, so it may not be whole.")


def _series(source: Stored, periods: str, direction: str) -> list[Record]:
    last = len(_COLOURS["charge"]) - 1
    return source.rows(
        f"""
        with amounts as (
            select *, {LINE_NAME} as line_name
            from ({periods}) join dim_line_items using (line_item)
            where amount <> 0 and '{direction}' in ('', direction)
        ),
        lines as (
            select
                line_item,
                row_number() over (
                    partition by direction order by sum(abs(amount)) desc, line_item
                ) <= {last} as is_large
            from amounts group by line_item, direction
        )
        select
            place, period, tick, days, direction, direction = 'credit' as is_credit, nth, name,
            is_estimated, sum(amount) as amount
        from (
            select
                *,
                if(is_large, dense_rank() over (
                    partition by direction, is_large order by line_item
                ) - 1, {last}) as nth,
                if(
                    is_large, concat_ws(' ', line_item, line_name),
                    'Other ' || direction || 's'
                ) as name
            from amounts join lines using (line_item)
        )
        group by all order by direction, nth, place, is_estimated
        """
    )
