{{ config(materialized='table') }}

{% if checking() -%}

with checked_rows as (

    select * from {{ ref('pjm_msrs', 'fct_checked_rows') }}

),

report_columns as (

    select * from {{ ref('pjm_msrs', 'dim_report_columns') }}

),

roots as (

    select * from {{ ref('pjm_msrs', 'chk_root_causes') }}

),

-- Differences that are each within the tolerance can move a total by more. With no root cause, that is no variance.
judged as (

    select
        cells.*,
        cells.cause = 'carried' and not exists (
            select 1 from roots
            where
                roots.layout = cells.layout
                and roots.period_id = cells.period_id
                and roots.customer_id = cells.customer_id
        ) and not exists (
            select 1 from roots
            where roots.layout = cells.layout and roots.period_id = cells.period_id and roots.reaches_others
        ) as has_no_root
    from {{ ref('pjm_msrs', 'chk_cell_causes') }} as cells

),

held_against as (

    select
        *,
        case
            when breaks_formula and (cause = 'formula' or not is_off_ours) then recomputed_number
            when is_off_ours then ours_number
            when is_above_total then ceiling
            when differs_from_ours then ours_number
            else recomputed_number
        end as our_number
    from judged

),

causes as (

    select
        layout,
        customer_id,
        period_id,
        item_id,
        column_name,
        pjm_number,
        our_number,
        pjm_text,
        ours_text,
        pjm_number - our_number as difference,
        case when has_no_root then 'within_tolerance' else cause end as cause
    from held_against

    -- A row on one side only is one variance, shown at its largest billed column.
    union all
    select
        layout,
        customer_id,
        period_id,
        item_id,
        amount_column as column_name,
        case when status = 'missing_from_ours' then largest_amount end as pjm_number,
        case when status = 'missing_from_pjm' then largest_amount end as our_number,
        null as pjm_text,
        null as ours_text,
        case when status = 'missing_from_ours' then largest_amount else -largest_amount end as difference,
        status as cause
    from checked_rows
    where status in ('missing_from_pjm', 'missing_from_ours')

)

select
    checked_rows.report,
    checked_rows.layout,
    checked_rows.customer_id,
    checked_rows.customer_code,
    checked_rows.period,
    checked_rows.period_id,
    checked_rows.operating_date,
    report_columns.column_position,
    report_columns.column_number,
    causes.column_name,
    report_columns.unit,
    causes.cause,
    checked_rows.dollars_at_stake,
    checked_rows.file,
    checked_rows.line,
    nullif(checked_rows.item_id, 0) as item_id,
    coalesce(causes.pjm_text, {{ at_scale('causes.pjm_number', 'report_columns.data_type') }}) as pjm_value,
    coalesce(causes.ours_text, {{ at_scale('causes.our_number', 'report_columns.data_type') }}) as our_value,
    cast(causes.difference as decimal(32, 9)) as difference,
    cast(null as string) as item_key
from causes
inner join checked_rows
    on
        causes.layout = checked_rows.layout
        and causes.customer_id = checked_rows.customer_id
        and causes.period_id = checked_rows.period_id
        and causes.item_id = checked_rows.item_id
left join report_columns on causes.layout = report_columns.layout and causes.column_name = report_columns.column_name

union all
select * from {{ ref('pjm_msrs', 'chk_formula_differences') }}

{%- else %}{{ no_rows_of(model.columns) }}{% endif %}
