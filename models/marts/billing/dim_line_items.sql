-- A report that only adds to another's line gives the line no name.
select
    line_item,
    line_item_name,
    direction,
    report
from {{ ref('pjm_msrs', 'int_report_lines') }}
where line_item_name is not null
