{{ config(enabled=checking()) }}

{%- set bill = 'customer_id, month, first_date, has_days' %}

-- Every copy of a bill that stands may be the one that is paid. So may a weekly bill whose days another bill has.
with payable as (

    select
        totals.*,
        titles.customer_id,
        {{ month_start('titles.first_date') }} as month,
        titles.first_date,
        titles.layout <> 'statement' as has_days
    from {{ ref('pjm_msrs', 'chk_file_titles') }} as titles
    inner join {{ ref('pjm_msrs', 'chk_bill_totals') }} as totals using (file)
    left join {{ ref('pjm_msrs', 'chk_bills') }} as bills using (file)
    cross join {{ ref('pjm_msrs', 'int_settings') }} as settings
    where
        (bills.stands or bills.kind = 'weekly' or totals.lines_total is null)
        and titles.last_date >= settings.first_date and titles.first_date <= settings.last_date

),

-- A bill with no lines is no invoice, so none of its sums is read.
unread as (

    select
        file,
        {{ bill }},
        concat(label) as label,
        min(line) as line,
        sum(amount) as amount
    from payable
    inner join {{ ref('pjm_msrs', 'chk_bill_sums') }} using (file)
    where coalesce(amount <> 0, true) and (kind = 'other' or lines_total is null)
    group by all

),

listed as (

    select
        {{ bill }},
        file,
        'total_differs' as kind,
        due_difference as amount,
        file || ': Its total due is ' || total_due || ', but its net total less the weekly bills is '
        || (total_due - due_difference) || '. Ask PJM what the difference is for before you pay.' as message
    from payable
    where due_difference <> 0

    union all by name
    select
        {{ bill }},
        min(file) as file,
        'conflict' as kind,
        max(total_due) - min(total_due) as amount,
        min_by(file, total_due) || ' and ' || max_by(file, total_due) || ' are bills of one period, and ask for '
        || 'different totals. Remove the one that is out of date.' as message
    from payable
    group by {{ bill }}
    having min(total_due) <> max(total_due)

    union all by name
    select
        * exclude (line),
        'not_read' as kind,
        file || ', line ' || line || ': The row "' || label || '" may have dollars, and is in no figure of the check. '
        || 'Look at it before you pay.' as message
    from unread

)

select
    kind,
    customer_id,
    month,
    'bill_' || substr(md5(concat(first_date, has_days, label)), 1, 6) as about,
    cast(amount as decimal(22, 2)) as amount,
    file,
    message
from listed
qualify row_number() over (partition by kind, customer_id, about order by abs(amount) desc, file asc) = 1
