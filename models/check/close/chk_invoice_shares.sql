{{ config(enabled=checking()) }}

{%- set line = 'customer_id, month, line_item' %}

-- A line's shares are for all of its bills together. Its newest dollars are taken to be the least checked, and what
-- is left over, as where an adjustment has the other sign, is in the best share that the line has.
with edges as (

    select
        customer_id,
        first_date,
        abs(amount) as dollars,
        sum(dollars) over (
            partition by {{ line }} order by first_date desc, is_adjustment desc, line desc rows unbounded preceding
        ) - dollars as newer,
        case when share_summed + share_recomputed > 0 then share_not_checked end as unchecked_to,
        case when share_recomputed > 0 then unchecked_to + share_summed end as summed_to,
        case when share_verified > 0 then summed_to + share_recomputed - share_verified end as trusted_to
    from {{ ref('pjm_msrs', 'chk_invoice_lines') }}
    left join {{ ref('pjm_msrs', 'chk_line_outcomes') }} using ({{ line }})

),

sums as (

    select
        customer_id,
        first_date,
        {%- for edge in ['unchecked_to', 'summed_to', 'trusted_to'] %}
            sum(if({{ edge }} is null, dollars, least(greatest({{ edge }} - newer, 0), dollars))) as {{ edge }},
        {%- endfor %}
        sum(dollars) as dollars
    from edges
    group by all

)

select
    customer_id,
    first_date,
    dollars - trusted_to as verified,
    dollars - summed_to as recomputed,
    summed_to - unchecked_to as summed,
    unchecked_to as not_checked
from sums
