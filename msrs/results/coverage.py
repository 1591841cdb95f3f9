"""Which days a check's downloads cover, and which they lack."""

_COVERED = """
    select customer_id, report, cast(day as date) as day
    from (
        select customer_id, report, is_monthly, operating_date from main_intermediate.int_downloads
        union
        select customer_id, report, is_monthly, operating_date
        from main_intermediate.int_other_downloads
    )
    cross join unnest(generate_series(
        operating_date, if(is_monthly, last_day(operating_date), operating_date), interval 1 day
    )) as days (day)
"""

DOWNLOADED = f"""
    select customer_id, report, min(day) as from_day, max(day) as to_day
    from ({_COVERED}) group by all
"""

# The lines whose billed amount may hold that of a report which was not downloaded.
LACKING_REPORTS = """
    select customer_id, month, line_item, lines.report as lacking_report
    from fct_bill_tie_out as tied
    join main_intermediate.int_report_lines as lines using (line_item)
    where contains(tied.note, lines.note_if_absent)
"""

# The runs of days between an account's first and last download of a report, or on its bills.
NOT_DOWNLOADED = f"""
    with wanted as (
        {DOWNLOADED}
        union
        select customer_id, report, first_date, last_date
        from fct_bill_tie_out join dim_line_items using (line_item)
        where billed - coalesce(adjustments, 0) <> 0
        union
        select customer_id, lacking_report, month, last_day(month) from ({LACKING_REPORTS})
    ),
    lacking as (
        select customer_id, report, cast(day as date) as day
        from wanted
        cross join unnest(generate_series(from_day, to_day, interval 1 day)) as days (day)
        except ({_COVERED})
    )
    select customer_id, report, min(day) as from_day, max(day) as to_day
    from (
        select *, day - cast(row_number() over in_time as integer) as run
        from lacking window in_time as (partition by customer_id, report order by day)
    )
    group by customer_id, report, run
"""
