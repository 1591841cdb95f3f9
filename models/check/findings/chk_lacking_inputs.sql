{{ config(enabled=checking()) }}

with earlier as (

    select * from {{ ref('pjm_msrs', 'chk_last_findings') }}
    where not {{ is_other_layout('layout') }}

),

inputs as (

    select * from {{ ref('pjm_msrs', 'chk_given_inputs') }}

),

checked_rows as (

    select * from {{ ref('pjm_msrs', 'chk_report_rows') }}
    where not is_other

),

root_inputs as (

    select
        earlier.*,
        inputs.input_name,
        inputs.is_given,
        inputs.is_trusted,
        report_columns.computed_over is not null as is_total
    from earlier
    inner join {{ ref('pjm_msrs', 'int_report_columns') }} as report_columns
        on
            contains(earlier.root_columns, coalesce(report_columns.column_number, report_columns.column_name))
            and (earlier.layout = report_columns.layout or earlier.report <> report_columns.report)
    inner join inputs on report_columns.input_name = inputs.input_name
    where earlier.cause in ('input', 'carried')

)

-- A root cause's input is absent, or its figure for that period may have been taken on trust.
select root_inputs.finding_id
from root_inputs
where
    not root_inputs.is_given or (
        root_inputs.is_trusted and (root_inputs.is_total or not exists (
            select 1 from {{ ref('pjm_msrs', 'chk_input_rows') }} as given
            where
                given.input_name = root_inputs.input_name
                and given.first_date = root_inputs.operating_date
                and coalesce(given.hour_id = root_inputs.period_id, true)
        ))
    )

-- The inputs are not compared on that day.
union distinct
select earlier.finding_id
from earlier
where not {{ is_compared('earlier.report', 'earlier.customer_id', 'earlier.operating_date') }}

-- Our row lacks a price or a total.
union distinct
select earlier.finding_id
from earlier
inner join {{ ref('pjm_msrs', 'chk_our_rows') }} as our_rows using (layout, customer_id, period_id)
where not our_rows.is_priced and coalesce(earlier.item_id, 0) = our_rows.item_id

-- The inputs lack the finding's row. If PJM no longer has that row either, it is enough that they lack another
-- of that day.
union distinct
select earlier.finding_id
from earlier
inner join checked_rows as lacked using (layout, customer_id, operating_date)
left join checked_rows as same_row
    on
        {{ same(['layout', 'customer_id', 'period_id'], 'earlier', 'same_row') }}
        and coalesce(earlier.item_id, 0) = same_row.item_id
where lacked.status = 'missing_from_ours' and coalesce(same_row.status = 'missing_from_ours', true)
