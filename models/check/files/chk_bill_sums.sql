{{ config(enabled=checking()) }}

-- Of two rows of one sum, the first counts. The second is not understood, unless it repeats the first and the total
-- due can show that.
with sums as (

    select
        *,
        row_number() over of_section = 1 or (
            amount = first_value(amount) over of_section and bool_or(section = 'due') over (partition by source_file)
        ) as is_understood
    from {{ ref('pjm_msrs', 'stg_bill_lines') }}
    where line_item is null and section in ('weekly', 'due', 'other', 'unread')
    window of_section as (partition by source_file, section order by source_row)

)

select
    source_file as file,
    source_line as line,
    line_item_name as label,
    if(section = 'unread', null, amount) as amount,
    if(is_understood and section <> 'unread', section, 'other') as kind
from sums
