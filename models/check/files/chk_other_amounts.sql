{{ config(enabled=checking()) }}

with billed_columns as (

    select
        * exclude (report, is_monthly),
        coalesce(condition_line, 0) as condition_id
    from {{ ref('pjm_msrs', 'chk_billed_columns') }}

),

positions as (

    select distinct
        file,
        column_position,
        condition_id
    from billed_columns

),

cells as (

    select
        other_rows.*,
        positions.column_position,
        positions.condition_id,
        {{ number_at('other_rows', 'positions.column_position') }} as number
    from {{ ref('pjm_msrs', 'chk_other_rows') }} as other_rows
    inner join positions using (file)
    where {{ is_billed_on('other_rows.source_row', 'nullif(positions.condition_id, 0)') }}

),

sums as (

    select
        file as content_file,
        customer_id,
        operating_date,
        column_position,
        condition_id,
        sum(number) as amount,
        min(case when number is null then case when {{ cell_at('cells', 'column_position') }} <> '' then line end end)
            as first_unread_line
    from cells
    group by all

)

-- One column can stand on two reports, and counts once: from one on which it has a formula, from a daily report
-- before a monthly one, and from one that has rows before one that has none.
select
    * exclude (is_other, is_rival, has_others, amount, condition_id),
    sign * coalesce(sums.amount, 0) as amount,
    is_monthly = first_value(is_monthly) over (
        partition by customer_id, column_number, {{ month_start('operating_date') }}
        order by not has_formula, is_monthly
    ) and report = first_value(report) over (
        partition by customer_id, column_number, line_item, operating_date, is_monthly
        order by download_rank, sums.amount is null, not has_formula, report
    ) as counts
from {{ ref('pjm_msrs', 'chk_other_downloads') }}
inner join billed_columns using (file, operating_date)
left join sums using (content_file, customer_id, operating_date, column_position, condition_id)
where not is_rival
