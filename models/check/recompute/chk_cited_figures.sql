{{ config(enabled=checking(), materialized='view') }}

with links as (

    select * from {{ ref('pjm_msrs', 'chk_links') }}

),

formula_rows as not materialized (

    select * from {{ ref('pjm_msrs', 'chk_other_rows') }}
    union all by name
    select * from {{ ref('pjm_msrs', 'chk_absent_rows') }}

),

keyed as not materialized (

    select
        formula_rows.file,
        formula_rows.line,
        formula_rows.customer_id,
        formula_rows.source_row,
        links.* exclude (layout_id, report, line),
        links.line as formula_line,
        coalesce({{ cell_at('coalesce(figures, cells)', 'time_position') }}, period) as own_period,
        {{ match_key(cells_at('formula_rows', 'key_positions')) }} as row_key
    from formula_rows
    inner join links using (layout_id)
    where links.figure_id is not null and formula_rows.operating_date between links.first_date and links.last_date

)

-- A sum over no row is zero, on the days that its table counts for.
select
    keyed.file,
    keyed.line,
    keyed.formula_line,
    keyed.figure_name,
    coalesce(found.figure, 0) as figure,
    found.places
from keyed
inner join {{ ref('pjm_msrs', 'chk_periods') }} as periods
    on keyed.time_kind = periods.period_kind and keyed.own_period = periods.period
semi join {{ ref('pjm_msrs', 'chk_source_days') }} as days
    on
        {{ same(['link_id', 'customer_id'], 'keyed', 'days') }}
        and days.slot = case when keyed.time_kind = 'month' then month_slot else date_slot end
left join {{ ref('pjm_msrs', 'chk_own_figures') }} as found
    on
        {{ same(['figure_id', 'grain'], 'keyed', 'found') }} and keyed.row_key = found.match_key
        and keyed.customer_id = coalesce(found.customer_id, keyed.customer_id)
        and found.slot = case keyed.grain
            when 'interval' then interval_slot when 'hour' then hour_slot when 'date' then date_slot else month_slot
        end
anti join {{ ref('pjm_msrs', 'chk_shared_rows') }} as shared
    on keyed.link_id = shared.link_id and keyed.source_row = shared.source_row
where found.conflict is null and case when found.slot is null then keyed.is_sum else found.figure is not null end
