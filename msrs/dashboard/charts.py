"""Bar charts of amounts. This is the one place where money becomes a float."""

import streamlit as st

from msrs.dashboard.stored import Stored
from msrs.sql import Record
from msrs.terminal import dollars

_MOST_DAYS = 62  # beyond which a chart is by month
_COLOURS = {
    "charge": ["#2a6fb0", "#8fbce6", "#5b5f97"],
    "credit": ["#e0912f", "#2f8f6b", "#9bcf8f"],
}
# By unit: a period's place in time, its name, and its tick.
_PERIODS = {
    "hour": ("hour_id", "ept_hour_ending", "ept_hour_ending[:5] || ept_hour_ending[11:]"),
    "day": ("operating_date", "strftime(operating_date, '%m/%d/%Y')", "period[:5]"),
    "month": ("month", "strftime(month, '%Y-%m')", "period"),
}


def unit_for(source: Stored, amounts: str, finest: str) -> str:
    days = source.row(f"select max(to_day) - min(from_day) as days from ({amounts})")["days"]
    return finest if (days or 0) < _MOST_DAYS else "month"


def by_period(amounts: str, unit: str) -> str:
    """A query of each period's amount on each line. An account's is rounded, as on a bill."""
    place, name, tick = _PERIODS[unit]
    dated = "select *, cast(date_trunc('month', operating_date) as date) as month"
    periods = f"select distinct {place} as place, {name} as period, {tick} as tick"
    if unit == "month":
        periods += f" from ({dated} from ({amounts}))"
    else:
        span = f"(select min(from_day) from ({amounts})) and (select max(to_day) from ({amounts}))"
        periods += f" from dim_hours where operating_date between {span}"
    return f"""
        from ({periods})
        left join (
            select place, line_item, sum(amount) as amount
            from (
                select {place.replace("hour_id", "period_id")} as place, customer_id, line_item,
                    round(sum(amount), 2) as amount
                from ({dated} from ({amounts})) group by all
            )
            group by all
        ) using (place)
    """


def bars(source: Stored, periods: str, direction: str = "", height: int = 250) -> None:
    """One bar a period, stacked by line. Beside charges, credits hang below the axis."""
    amounts = source.rows(f"from ({periods}) order by place, line_item")
    present = {each["line_item"] for each in amounts if each["amount"]}
    lines = {
        number: line
        for number, line in _lines(source).items()
        if number in present and direction in ("", line["direction"])
    }
    if not lines:
        st.caption(f"There are no {direction or 'amount'}s in this selection.")
        return
    is_mixed = len({line["direction"] for line in lines.values()}) > 1
    values = [
        {
            "Period": each["period"],
            "tick": each["tick"],
            "Line item": line["name"],
            "height": float(each["amount"]) * (-1 if is_mixed and line["is_credit"] else 1),
            "Amount": dollars(each["amount"]),
        }
        for each in amounts
        if (line := lines.get(each["line_item"]))
    ]
    ticks = list(dict.fromkeys(each["tick"] for each in amounts))
    names, colours = ([line[key] for line in lines.values()] for key in ("name", "colour"))
    legend = {
        "title": None,
        "orient": "bottom" if direction else "top",
        "offset": 2,
        "labelLimit": 320,
    }
    encoding = {
        "x": {
            "field": "tick",
            "type": "ordinal",
            "title": None,
            "scale": {"domain": ticks, "paddingOuter": max(0, 4 - len(ticks) / 2)},
            "axis": {"labelAngle": 0, "labelOverlap": True, "labelSeparation": 12, "ticks": False},
        },
        "y": {"field": "height", "type": "quantitative", "title": None, "axis": {"format": "$,~r"}},
        "color": {
            "field": "Line item",
            "type": "nominal",
            "scale": {"domain": names, "range": colours},
            "legend": legend | ({"columns": 1} if direction else {}),
        },
        "tooltip": [{"field": n, "type": "nominal"} for n in ("Period", "Line item", "Amount")],
    }
    st.vega_lite_chart(
        values, {"height": height, "mark": "bar", "encoding": encoding}, width="stretch"
    )


def _lines(source: Stored) -> dict[int, Record]:
    lines = source.rows(
        """
        select
            line_item, direction, direction = 'credit' as is_credit,
            concat_ws(' ', line_item, line_item_name, direction) as name,
            row_number() over (partition by direction order by line_item) - 1 as nth
        from dim_line_items order by line_item
        """
    )
    return {
        each["line_item"]: each | {"colour": _COLOURS[each["direction"]][each["nth"] % 3]}
        for each in lines
    }
