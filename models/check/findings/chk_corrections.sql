{{ config(enabled=checking()) }}

{%- set line = 'customer_id, month, line_item' %}

with earlier as (

    select * from {{ ref('pjm_msrs', 'chk_last_findings') }}

),

-- PJM has changed the finding's row, or a row of its line, since the download that showed it.
restated as (

    {% for key, is_of_key in [(line, 'earlier.report is null'), (line ~ ', report, period', 'true')] -%}
        select finding_id
        from earlier
        inner join {{ ref('pjm_msrs', 'chk_restatements') }} as restatements using ({{ key }})
        where
            {{ is_of_key }}
            and (restatements.created_at > earlier.downloaded_at or new_version_number > earlier.version_number)
        union distinct
    {% endfor %}

    -- Or a later Version has taken that download's place in the folder.
    select finding_id
    from earlier
    inner join {{ ref('pjm_msrs', 'chk_downloads') }} as downloads using (report, customer_id, operating_date)
    group by finding_id, earlier.version_number
    having min(downloads.version_number) > earlier.version_number

)

select
    finding_id,
    case
        when earlier.report is not null and splits.are_findings_paid then 'adjustment'
        when earlier.report is null and months.adjustment_count > earlier.adjustment_count then 'adjustment'
        when restated.finding_id is not null then 'restatement'
    end as cleared_by
from earlier
left join restated using (finding_id)
left join {{ ref('pjm_msrs', 'chk_billed_months') }} as months using ({{ line }})
left join {{ ref('pjm_msrs', 'chk_line_splits') }} as splits using ({{ line }})
