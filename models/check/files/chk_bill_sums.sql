{{ config(enabled=checking()) }}

-- If a bill has one of its two sums twice, the first counts, and another amount is not understood.
select
    source_file as file,
    source_line as line,
    line_item_name as label,
    amount,
    if(amount = first_value(amount) over (partition by file, section order by source_row), section, 'other') as kind
from {{ ref('pjm_msrs', 'stg_bill_lines') }}
where line_item is null and section in ('weekly', 'due', 'other')
