{{ config(enabled=checking()) }}

with stated as (

    select
        file,
        max(amount) filter (kind = 'weekly') as previous_weekly,
        max(amount) filter (kind = 'due') as total_due
    from {{ ref('pjm_msrs', 'chk_bill_sums') }}
    group by all

),

of_lines as (

    select
        file,
        sum(net_amount) as lines_total
    from {{ ref('pjm_msrs', 'chk_bill_amounts') }}
    where date is null
    group by all

)

select
    *,
    total_due - lines_total + coalesce(previous_weekly, 0) as due_difference
from stated
left join of_lines using (file)
