"""Lists the steps that make a file's rows clean. A step does nothing if a file does not need it."""

from msrs.reading.inputs.shapes import (
    account_codes,
    clock_changes,
    data_miner,
    hours,
    partitions,
    respell,
    swapped_dates,
    time_zones,
    units,
    unread_columns,
    wide_days,
)
from msrs.reading.inputs.shapes.parquet_types import doubt_floats
from msrs.reading.inputs.shapes.rows import Rows


def clean(rows: Rows, file: str, accounts: str) -> None:
    """`accounts` is a query of the customers that have landed, or "" if there are none."""
    partitions.add_folder_cells(rows)
    wide_days.unfold(rows)
    hours.join_date_and_time(rows)
    data_miner.split_off_minutes(rows)

    respell.respell(rows)
    data_miner.drop_replaced(rows)
    swapped_dates.refuse_converted(rows)
    doubt_floats(rows)

    hours.refuse_parts_of_hours(rows)
    hours.place_midnights(rows)
    hours.settle_on_pjms_columns(rows)
    time_zones.find(rows)
    clock_changes.part_the_repeated_hour(rows)

    wide_days.hold_to_the_day(rows)
    time_zones.move_to_gmt(rows)
    units.convert(rows)
    unread_columns.note(rows, file)
    account_codes.look_up(rows, accounts)
