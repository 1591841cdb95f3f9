{{ config(enabled=checking()) }}

-- The two parts add up to the change from the month before. The rate's part is worked out here from the two rates, and
-- not as the rest, in doubles that are good to well within the rounding.
with costs as (

    select
        later.*,
        earlier.amount as earlier_amount,
        earlier.amount / nullif(earlier.volume, 0) * later.volume as at_earlier_rate
    from {{ ref('pjm_msrs', 'fct_line_costs') }} as later
    inner join {{ ref('pjm_msrs', 'chk_cost_months') }} as earlier
        on
            {{ same(['customer_id', 'line_item'], 'later', 'earlier') }}
            and later.month = last_day(earlier.month) + 1
    where later.change is not null

)

select * from costs
where
    change <> amount - earlier_amount
    or (at_earlier_rate is not null and not coalesce(
        from_volume + from_rate = change
        and abs(from_rate - (amount - at_earlier_rate)) <= 0.006 + 1e-12 * (abs(amount) + abs(at_earlier_rate)),
        false
    ))
