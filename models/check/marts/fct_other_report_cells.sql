{% if checking() -%}

-- depends_on: {{ ref('pjm_msrs', 'int_run_input_issues') }}
-- depends_on: {{ ref('pjm_msrs', 'chk_download_issues') }}

select
    report as title,
    customer_id,
    period,
    operating_date,
    {{ month_start('operating_date') }} as month,
    row_number,
    column_position,
    column_number,
    column_name,
    text,
    number,
    version,
    file,
    line
from {{ ref('pjm_msrs', 'chk_other_cells') }}
where not is_rival

{%- else %}{{ no_rows_of(model.columns) }}{% endif %}
