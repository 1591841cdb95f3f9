{{ config(enabled=checking()) }}

-- A line's three parts make up its difference, which is the tie-out's less what was set aside. The bill's own part
-- is a finding.
select bridge.*
from {{ ref('pjm_msrs', 'fct_bill_bridge') }} as bridge
left join {{ ref('pjm_msrs', 'fct_bill_tie_out') }} as tie_out
    on
        bridge.customer_id = tie_out.customer_id
        and bridge.month = tie_out.month
        and bridge.line_item = tie_out.line_item
left join {{ ref('pjm_msrs', 'fct_findings') }} as findings
    on
        findings.cause = 'bill'
        and findings.state <> 'cleared'
        and bridge.customer_id = findings.customer_id
        and bridge.month = findings.month
        and bridge.line_item = findings.line_item
where
    not coalesce(
        bridge.in_reports + bridge.within_tolerance + bridge.in_bill = bridge.difference
        and bridge.difference + bridge.set_aside = tie_out.difference
        and (bridge.in_bill = 0 or bridge.in_bill = findings.amount),
        false
    )
