{{ config(materialized='table') }}

{% if checking() -%}
-- depends_on: {{ ref('pjm_msrs', 'build_info') }}

with lines as (

    select
        *,
        coalesce(billed, 0) - computed as difference,
        differs and status in ('checked', 'partial') as is_variance,
        share_summed as billed_summed,
        case why_not_checked
            when 'no_report'
                then 'No download for this account and month has a column that is known to be billed on this line.'
            when 'outside_days' then 'The statement covers days outside --start and --end, so it was not checked.'
            when 'no_original'
                then
                    'This is an adjustment, and it cannot be checked without the original statement of its month.'
                    || if(has_versions, ' Add that statement, or download the whole month in each of its Versions.', '')
            when 'not_reached' then 'The bill has no amount on this line yet.'
            when 'no_data' then 'There is no ' || report || ' data for this account and month.'
        end as why_not,
        coalesce(why_not, nullif(concat_ws(
            ' ',
            case
                when status = 'restated' then 'The bill agrees with an earlier download, so PJM has still to adjust it.'
                when is_summed
                    then
                        'Our amount is the sum of the report columns that we take to be billed on this line. To have '
                        || 'the bill checked against them, name them all in --formulas, and download their reports.'
                when added <> 0 then
                    'Our amount includes columns of another report, which were not recomputed. We take them to be '
                    || 'billed on this line, going by their numbers.'
            end,
            case
                when days_covered < days_billed then
                    'Your downloads ' || if(report is null, 'and formulas', 'or inputs') || ' fully cover only '
                    || cast(days_covered as string) || ' of the ' || cast(days_billed as string) || ' days billed.'
            end,
            case
                when needs_steps then
                    'The adjustments were compared with what PJM changed from one Version of its report to the next.'
            end,
            case when differs and lacks_version then 'If PJM has resettled this month, download it again.' end,
            case when differs and lacks_original_version then 'Download each Version of this month.' end,
            case when differs and has_early_day then 'A day was fetched before PJM finished it. Download it again.' end,
            case when billed is null then 'The bill has no such line.' end,
            line_note,
            absent_note || ' Download ' || lacking_report || ' for ' || strftime(month, '%m/%Y') || ' to check it.'
        ), '')) as note
    from {{ ref('pjm_msrs', 'chk_lines') }}
    inner join {{ ref('pjm_msrs', 'chk_line_outcomes') }} using (customer_id, month, line_item)

)

select {{ public_columns() }} from lines
{%- else %}{{ no_rows_of(model.columns) }}{% endif %}
