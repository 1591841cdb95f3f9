"""Bar charts of amounts. This is the one place where money becomes a float."""

import streamlit as st

from msrs.sql import Record
from msrs.terminal import dollars

_COLOURS = {
    "charge": ["#2a6fb0", "#8fbce6", "#5b5f97"],
    "credit": ["#e0912f", "#2f8f6b", "#9bcf8f"],
}


def bars(amounts: list[Record], line_items: list[Record], direction: str) -> None:
    """One bar for each period, in the order given, stacked by line item."""
    names = {
        each["line_item"]: f"{each['line_item']} {each['line_item_name']}"
        for each in line_items
        if each["direction"] == direction
    }
    values = [
        {
            "Period": each["period"],
            "tick": each["tick"],
            "Line item": names[each["line_item"]],
            "height": float(each["amount"]),
            "Amount": dollars(each["amount"]),
        }
        for each in amounts
        if each["line_item"] in names
    ]
    if not values:
        st.caption(f"There are no {direction}s in this selection.")
        return
    ticks = list(dict.fromkeys(each["tick"] for each in amounts))
    present = {value["Line item"] for value in values}
    st.vega_lite_chart(
        values,
        {
            "height": 245 + 17 * len(present),  # the legend is inside it
            "mark": "bar",
            "encoding": {
                "x": {
                    "field": "tick",
                    "type": "ordinal",
                    "title": None,
                    "scale": {"domain": ticks},
                    "axis": {"labelAngle": 0, "labelOverlap": True, "labelSeparation": 6},
                },
                "y": {
                    "field": "height",
                    "type": "quantitative",
                    "title": None,
                    "axis": {"format": "$,~r"},
                },
                "color": {
                    "field": "Line item",
                    "type": "nominal",
                    "scale": {"domain": list(names.values()), "range": _COLOURS[direction]},
                    "legend": {
                        "values": sorted(present),
                        "title": None,
                        "orient": "bottom",
                        "columns": 1,
                        "offset": 4,
                        "labelLimit": 320,
                    },
                },
                "tooltip": [
                    {"field": name, "type": "nominal"} for name in ("Period", "Line item", "Amount")
                ],
            },
        },
        width="stretch",
    )
