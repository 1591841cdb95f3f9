-- A report that only adds to another's line gives the line no name.
select
    line_item,
    line_item_name,
    direction,
    report
from {{ ref('pjm_msrs', 'int_report_lines') }}
where line_item_name is not null
{%- if checking() %}

    -- A check also knows the lines of the bills and of the other reports.
    union all
    select * from {{ ref('pjm_msrs', 'chk_line_names') }}
{%- endif %}
