{#- A year's rows are too many to store twice, so `msrs` reads them where it landed them. -#}
{{ config(enabled=checking(), materialized='view' if is_landed() else 'table', database=scratch_database()) }}

with source as ({{ raw_rows('other_rows') }})

select
    cast(layout_id as integer) as layout_id,
    coalesce(period_kind, 'date') as period_kind,
    cast(customer_id as integer) as customer_id,
    cast(strptime(substr(period, 1, 10), '%m/%d/%Y') as date) as date,
    period,
    version,
    {%- if is_landed() %}
        cells,
        figures,
        unversioned,
    {%- else %}
        array_to_string(from_json(cells, '["varchar"]'), chr(31)) as cells,
        array_to_string(from_json(figures, '["varchar"]'), chr(31)) as figures,
        coalesce(figures, cells) as unversioned,
    {%- endif %}
    source_file,
    source_line,
    source_row
from source
