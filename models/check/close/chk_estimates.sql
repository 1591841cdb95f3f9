{{ config(enabled=checking()) }}

{%- set line = 'customer_id, month, line_item' %}

with published as (

    select * from {{ ref('pjm_msrs', 'chk_published_days') }}

),

statements as (

    select * from {{ ref('pjm_msrs', 'chk_closed_months') }}

),

originals as (

    select
        {{ line }},
        sum(bill_lines.amount) as amount
    from {{ ref('pjm_msrs', 'chk_bill_lines') }} as bill_lines
    inner join statements using (customer_id, month)
    where not bill_lines.is_adjustment and not bill_lines.is_repeat
    group by {{ line }}

),

-- A month whose statement has come is estimated as it stood before its last three days and its monthly amounts.
months as (

    select
        with_data.customer_id,
        with_data.month,
        coalesce(max(statements.month) = with_data.month, false) as has_statement,
        max(case when statements.month < with_data.month then statements.month end) as last_statement
    from (select distinct published.customer_id, published.month from published) as with_data  -- noqa: LT09
    inner join {{ ref('pjm_msrs', 'int_settings') }} as settings on with_data.month >= settings.first_date
    left join statements on with_data.customer_id = statements.customer_id and with_data.month >= statements.month
    group by with_data.customer_id, with_data.month

),

-- The last seven days may reach into the month before.
known as (

    select
        months.customer_id,
        months.month,
        published.line_item,
        published.operating_date,
        published.is_monthly,
        published.is_final,
        published.amount,
        published.month = months.month as is_of_month,
        not published.is_monthly and row_number() over (
            partition by months.customer_id, months.month, published.line_item
            order by published.is_monthly asc, published.operating_date desc
        ) <= 7 as is_recent
    from months
    inner join published
        on
            months.customer_id = published.customer_id
            and published.month between {{ month_start('months.month - 1') }} and months.month
    where
        case
            when published.is_monthly then published.month = months.month and not months.has_statement
            else not months.has_statement or published.operating_date <= last_day(months.month) - 3
        end

),

so_far as (

    select
        {{ line }},
        {{ billed_sum('case when is_of_month then amount end') }} as published,
        count(case when is_of_month and not is_monthly then 1 end) as days,
        max(case when is_of_month and not is_monthly then operating_date end) as last_date,
        bool_or(is_monthly and is_final) as has_final_month,
        sum(case when is_recent then amount end) as recent_amount,
        count(case when is_recent then 1 end) as recent_days
    from known
    group by {{ line }}

),

from_inputs as (

    select
        {{ line }},
        count(case when not settled.is_monthly then 1 end) as days,
        {{ billed_sum('settled.amount') }} as amount
    from {{ ref('pjm_msrs', 'chk_input_days') }} as settled
    inner join months using (customer_id, month)
    left join known using ({{ line }}, operating_date, is_monthly)
    where not months.has_statement and coalesce(known.amount is null or (is_monthly and known.amount = 0), true)
    group by {{ line }}

),

last_billed as (

    select
        months.customer_id,
        months.month,
        originals.line_item,
        originals.amount
    from months
    inner join originals on months.customer_id = originals.customer_id and months.last_statement = originals.month

),

lines as (

    select
        {{ line }},
        months.has_statement,
        coalesce(so_far.published, 0) as published,
        coalesce(so_far.days = 0 and so_far.has_final_month, false) as is_whole,
        day(last_day(month)) - coalesce(so_far.days, 0) as days_left,
        so_far.last_date,
        so_far.recent_amount,
        so_far.recent_days,
        from_inputs.days as input_days,
        from_inputs.amount as input_amount,
        coalesce(so_far.recent_days, 0) = 0 and not {{ is_line_of_the_five('line_item') }} as is_by_month,
        last_billed.amount as last_amount,
        coalesce(originals.amount, 0) as billed
    from so_far
    full join from_inputs using ({{ line }})
    full join last_billed using ({{ line }})
    full join originals using ({{ line }})
    inner join months using (customer_id, month)

),

chosen as (

    select
        *,
        case when recent_days > 0 then 'recent_days' when last_amount is not null then 'last_month' end as rest_by,
        case
            when is_whole or days_left = 0 then null
            when input_days = days_left or (input_days = 0 and is_by_month) then 'inputs'
            when input_days > 0 then 'partly_inputs'
            else rest_by
        end as method
    from lines

),

estimated as (

    select
        *,
        if(method in ('inputs', 'partly_inputs'), input_amount, 0) as settled,
        days_left - if(method = 'partly_inputs', input_days, 0) as other_days,
        settled + case
            when coalesce(method, 'inputs') = 'inputs' then 0
            when rest_by = 'recent_days'
                then {{ prorate('recent_amount', 'other_days', 'recent_days', (12, 0, 0), scale=2) }}
            -- What PJM has published already, or the inputs have settled, is not estimated away.
            when rest_by = 'last_month' then last_amount + {{ towards('-published - settled', 'last_amount') }}
            else 0
        end as estimated
    from chosen

)

select
    {{ line }},
    case when is_whole then last_day(month) else last_date end as published_through,
    cast(published as decimal(22, 2)) as published,
    cast(estimated as decimal(22, 2)) as estimated,
    cast(published + estimated as decimal(22, 2)) as total,
    method,
    cast(case when is_whole then 0 else days_left end as integer) as days_left,
    has_statement,
    cast(if(rest_by = 'recent_days' and method <> 'inputs', estimated - settled, null) as decimal(22, 2)) as by_the_day,
    cast(billed as decimal(22, 2)) as billed
from estimated
where published <> 0 or estimated <> 0 or billed <> 0
