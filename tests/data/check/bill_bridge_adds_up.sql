{{ config(enabled=checking()) }}

-- The bridge's columns are sums of parts, and the tie-out's difference is the bill less our amount. They must agree.
select bridge.*
from {{ ref('pjm_msrs', 'fct_bill_bridge') }} as bridge
left join {{ ref('pjm_msrs', 'fct_bill_tie_out') }} as tie_out using (customer_id, month, line_item)
where not coalesce(
    bridge.in_reports + bridge.within_tolerance + bridge.in_bill = bridge.difference
    and bridge.difference + bridge.set_aside = tie_out.difference,
    false

)
