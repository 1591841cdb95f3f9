{% if checking() -%}

-- depends_on: {{ ref('pjm_msrs', 'int_run_input_issues') }}
-- depends_on: {{ ref('pjm_msrs', 'chk_download_issues') }}

with standing as (

    select
        *,
        row_number() over (partition by report, file, customer_id, period order by source_row) as row_number
    from {{ ref('pjm_msrs', 'chk_other_rows') }}
    where stands

)

select
    report as title,
    customer_id,
    case when period_kind = 'interval' then replace(period, ':00', '') else period end as period,
    operating_date,
    {{ month_start('operating_date') }} as month,
    row_number,
    column_position,
    column_number,
    column_name,
    text,
    -- These columns hold periods, IDs and text.
    case when coalesce(column_number, '') not like '4000.%' then number end as number,
    version,
    file,
    line
from ({{ other_cells('standing') }}) as cells

{%- else %}{{ no_rows_of(model.columns) }}{% endif %}
