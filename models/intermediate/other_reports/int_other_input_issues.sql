{{ config(materialized='table', post_hook=refuse_errors()) }}

with cells as {{ streamed() }} (

    select * from {{ ref('pjm_msrs', 'int_other_cells') }}

),

top_downloads as (

    select * from {{ ref('pjm_msrs', 'int_other_downloads') }}
    where download_rank = 1

),

-- These reports' keys are unknown, so two downloads are compared by how often each has each figure.
pairs as (

    select
        rivals.customer_id,
        rivals.operating_date,
        rivals.file as rival_file,
        standing.file as standing_file
    from top_downloads as rivals
    inner join top_downloads as standing
        on
            rivals.report = standing.report
            and rivals.customer_id = standing.customer_id
            and rivals.operating_date = standing.operating_date
    where rivals.is_rival and not standing.is_rival

),

disagreements as (

    select
        pairs.rival_file,
        pairs.standing_file
    from pairs
    inner join cells on pairs.customer_id = cells.customer_id and pairs.operating_date = cells.operating_date
    where cells.file in (pairs.rival_file, pairs.standing_file) and cells.number is not null
    group by pairs.rival_file, pairs.standing_file, cells.customer_id, cells.period, cells.column_name, cells.number
    having sum(case when cells.is_rival then 1 else -1 end) <> 0

)

{{ row_issues('other') }}

union all
{{ days_not_covered('top_downloads') }}

union all
select distinct
    'error' as severity,
    'unranked_downloads' as kind,
    'downloads' as input_name,
    rival_file as file,
    cast(null as bigint) as line,
    cast(null as string) as column_name,
    cast(null as string) as value,
    standing_file || ' covers the same day with other figures. No Version or creation time says which is newer. '
    || 'Remove the older file.' as message
from disagreements

union all
select
    'warning' as severity,
    'amount_not_summed' as kind,
    'downloads' as input_name,
    file,
    min(line) as line,
    column_name,
    min_by(text, line) as value,
    'This billed amount is not a number, so the sum for its line lacks it.' as message
from cells
where {{ is_billed_column('column_number') }} and text is not null and number is null and not is_rival
group by file, column_name

union all
{{ rows_outside_title(
    'select *, date as operating_date from ' ~ ref('pjm_msrs', 'stg_other_rows'), "titles.layout = 'other_monthly'"
) }}
