{{ config(enabled=checking(), database=scratch_database()) }}

with layouts as ({{ run_table('layout_keys') }}),

days as (

    select
        other_rows.report,
        other_rows.customer_id,
        other_rows.operating_date,
        other_rows.file,
        layout_id,
        {{ cells_at('other_rows', 'layouts.key_positions') }} as key_cells,
        list(other_rows.period) filter (layouts.is_settled) as periods
    from {{ ref('pjm_msrs', 'chk_other_rows') }} as other_rows
    inner join layouts using (layout_id)
    where other_rows.stands
    group by all

)

select
    days.*,
    layouts.key_names,
    {{ match_key('list_slice(days.key_cells, 1, layouts.naming_keys)') }} as row_key
from days
inner join layouts using (layout_id)
