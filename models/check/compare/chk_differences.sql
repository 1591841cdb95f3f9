{{ config(enabled=checking()) }}

{%- set row = 'report, customer_id, period_id, item_id, item_key' %}

with report_rows as (

    select * from {{ ref('pjm_msrs', 'chk_report_rows') }}

),

roots as (

    select * from {{ ref('pjm_msrs', 'chk_root_causes') }}

),

cells as (

    select
        causes.* exclude (cause, our_number),
        -- Differences that are each within the tolerance can move a total by more. With no root, that is no variance.
        case
            when causes.cause = 'carried' and {{ is_checked('causes.report') }} and not exists (
                select 1 from roots
                where {{ same(['report', 'period_id', 'customer_id'], 'roots', 'causes') }}
            ) and not exists (
                select 1 from roots
                where {{ same(['report', 'period_id'], 'roots', 'causes') }} and roots.reaches_others
            ) then 'within_tolerance'
            else causes.cause
        end as cause,
        case
            when breaks_formula and (causes.cause = 'formula' or not is_off_ours) then recomputed_number
            when is_off_ours then causes.our_number
            when is_above_total then ceiling
            when differs_from_ours then causes.our_number
            else recomputed_number
        end as held_against,
        if(causes.cause = 'missing_from_pjm', 0, pjm_number) - held_against as difference
    from {{ ref('pjm_msrs', 'chk_cell_causes') }} as causes

    -- A row on one side only is one variance, shown at its largest billed column.
    union all by name
    select
        report_rows.{{ row | replace(', ', ', report_rows.') }},
        column_position,
        column_number,
        column_name,
        unit,
        {{ scale_of('data_type') }} as places,
        status as cause,
        case when status = 'missing_from_ours' then largest_amount end as pjm_number,
        case when status = 'missing_from_pjm' then largest_amount end as held_against,
        case when status = 'missing_from_ours' then largest_amount else -largest_amount end as difference
    from report_rows
    left join {{ ref('pjm_msrs', 'int_report_columns') }} as report_columns
        on report_rows.layout = report_columns.layout and report_rows.amount_column = report_columns.column_name
    where status in ('missing_from_pjm', 'missing_from_ours') and not is_other

)

select
    report,
    layout,
    customer_id,
    customer_code,
    period,
    period_id,
    operating_date,
    column_position,
    column_number,
    column_name,
    unit,
    cause,
    dollars_at_stake,
    file,
    line,
    nullif(item_id, 0) as item_id,
    coalesce(pjm_text, {{ with_places('pjm_number', 'places') }}) as pjm_value,
    coalesce(our_text, {{ with_places('held_against', 'places') }}) as our_value,
    try_cast(difference as decimal(32, 9)) as difference,
    nullif(item_key, '') as item_key,
    coalesce(has_corrected_operand, false) as has_corrected_operand
from cells
inner join report_rows using ({{ row }})
