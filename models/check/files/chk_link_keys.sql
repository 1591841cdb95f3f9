{{ config(enabled=checking()) }}

select distinct
    links.figure_id,
    month_keys.customer_id,
    month_keys.month,
    {{ match_key('[key_cells[list_position(month_keys.key_names, name)] for name in links.key_names]') }} as match_key
from {{ ref('pjm_msrs', 'chk_month_keys') }} as month_keys
inner join {{ ref('pjm_msrs', 'chk_links') }} as links using (layout_id)
where links.figure_id is not null
