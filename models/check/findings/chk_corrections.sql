{{ config(enabled=checking()) }}

with earlier as (

    select
        *,
        coalesce(report || ' ' || period, '') as row_key
    from {{ ref('pjm_msrs', 'chk_earlier_findings') }}

),

restatements as (

    select
        *,
        {{ each_item(array_of(["report || ' ' || period", "''"])) }} as row_key
    from {{ ref('pjm_msrs', 'fct_restatements') }}

),

-- PJM has changed the finding's row, or a row of its line, since the download that showed it.
restated as (

    select distinct earlier.finding_id
    from earlier
    inner join restatements
        on
            {{ same(['customer_id', 'line_item'], 'earlier', 'restatements') }}
            and {{ month_start('earlier.operating_date') }} = restatements.month
            and earlier.row_key = restatements.row_key
    where
        restatements.created_at > earlier.downloaded_at
        or {{ version_number('restatements.new_version') }} > earlier.version_number

    -- Or a later Version has taken that download's place in the folder.
    union distinct
    select earlier.finding_id
    from earlier
    inner join {{ ref('pjm_msrs', 'chk_download_ranks') }} as downloads
        on {{ same(['report', 'customer_id', 'operating_date'], 'earlier', 'downloads') }}
    group by earlier.finding_id, earlier.version_number
    having min(downloads.version_number) > earlier.version_number

)

select
    earlier.finding_id,
    case
        when earlier.report is not null and splits.are_findings_paid then 'adjustment'
        when earlier.report is null and tied.adjustment_count > earlier.adjustment_count then 'adjustment'
        when restated.finding_id is not null then 'restatement'
    end as cleared_by
from earlier
left join restated on earlier.finding_id = restated.finding_id
{%- for name, model in [('tied', 'chk_tied_lines'), ('splits', 'chk_line_splits')] %}
    left join {{ ref('pjm_msrs', model) }} as {{ name }}
        on
            {{ month_start('earlier.operating_date') }} = {{ name }}.month
            and {{ same(['customer_id', 'line_item'], 'earlier', name) }}
{%- endfor %}
