with settings as (

    select * from {{ ref('pjm_msrs', 'build_info') }}

),

inputs as (

    select * from {{ ref('pjm_msrs', 'int_given_inputs') }}

),

customers as ({{ usable('customers') }}),

earlier as (

    {{ run_table('earlier_findings') }}

),

gone as (

    select earlier.* from earlier
    where
        earlier.state <> 'cleared' and not exists (
            select 1 from {{ ref('pjm_msrs', 'int_current_findings') }} as found
            where found.finding_id = earlier.finding_id
        )

),

covered_days as (

    select * from {{ ref('pjm_msrs', 'int_downloads') }}
    where download_rank = 1

),

-- The columns whose input is absent. They are zero, or were taken on trust.
unchecked_findings as (

    select distinct gone.finding_id
    from gone
    inner join {{ ref('pjm_msrs', 'dim_report_columns') }} as report_columns
        on
            contains(gone.root_columns, coalesce(report_columns.column_number, report_columns.column_name))
            and (gone.layout = report_columns.layout or gone.report <> report_columns.report)
    inner join inputs on report_columns.input_name = inputs.input_name
    where not inputs.is_given

),

judged as (

    select
        gone.*,
        coalesce(case
            -- A wider tolerance hides a finding, and does not clear it.
            when settings.tolerance > gone.tolerance and abs(gone.amount) <= settings.tolerance then false
            when gone.cause = 'bill'
                then
                    bridge.line_item is not null
                    and (gone.first_date is null or (bridge.first_date <= gone.first_date))
                    and (gone.last_date is null or (bridge.last_date >= gone.last_date))
                    and tied.adjustment_count >= gone.adjustment_count
            when covered_days.report is null then false
            when gone.cause = 'formula' then true
            else
                customers.customer_id is not null
                and gone.report in (select inputs.report from inputs where inputs.is_given)
                and unchecked_findings.finding_id is null
                and coalesce(checked_rows.status not in ('not_checked', 'missing_from_ours'), true)
        end, false) as could_be_found
    from gone
    cross join settings
    left join customers on gone.customer_id = customers.customer_id
    left join unchecked_findings on gone.finding_id = unchecked_findings.finding_id
    left join covered_days
        on
            gone.report = covered_days.report
            and gone.customer_id = covered_days.customer_id
            and gone.operating_date = covered_days.operating_date
    left join {{ ref('pjm_msrs', 'fct_checked_rows') }} as checked_rows
        on
            gone.layout = checked_rows.layout
            and gone.customer_id = checked_rows.customer_id
            and gone.period_id = checked_rows.period_id
            and coalesce(gone.item_id, 0) = checked_rows.item_id
    {%- for name, model in [('bridge', 'fct_bill_bridge'), ('tied', 'int_tied_lines')] %}
        left join {{ ref('pjm_msrs', model) }} as {{ name }}
            on
                gone.customer_id = {{ name }}.customer_id
                and gone.operating_date = {{ name }}.month
                and gone.line_item = {{ name }}.line_item
    {%- endfor %}

)

-- A carried finding waits with the other account's finding that caused it.
select
    *,
    could_be_found and (
        cause <> 'carried'
        or bool_and(could_be_found or cause in ('formula', 'carried')) over (partition by report, period_id)
    ) as is_cleared
from judged
