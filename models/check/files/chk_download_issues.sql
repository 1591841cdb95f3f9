{{ config(enabled=checking(), post_hook=refuse_errors()) }}

-- A download that was saved twice repeats its rows, which is no fault.
select of_rows.* from ({{ row_issues(checked_layouts(), unkeyed=['download_titles', 'other_columns']) }}) as of_rows
where
    of_rows.kind <> 'repeated_row' or of_rows.file not in (
        select rivals.file from {{ ref('pjm_msrs', 'chk_downloads') }} as rivals
        where rivals.is_rival
    )

{% for layout in checked_layouts() -%}
    {%- set meta = described(layout).meta %}
    union all
    {{ cut_digits(layout) }}
    union all
    {{ rows_outside_title(dated_rows(layout), meta.get('period') == 'month') }}
    {%- if 'starts_on' in meta or 'ends_before' in meta %}
        union all
        {{ outside_layout(layout, layout, "PJM's report had other columns on this day. Download the day again.") }}
    {%- endif %}
{% endfor %}

union all
{{ rows_outside_title(
    'select * from ' ~ ref('pjm_msrs', 'chk_other_days'), "titles.layout = 'other_monthly'", 'sum(dated.row_count)'
) }}

union all
select
    'error' as severity,
    'unranked_downloads' as kind,
    'downloads' as input_name,
    file,
    line,
    cast(null as string) as column_name,
    cast(null as string) as value,
    tied_file || ' covers the same day with other figures, and lacks this row. Neither the Version nor the creation '
    || 'time says which download is newer. Remove the older file.' as message
from {{ ref('pjm_msrs', 'chk_rival_rows') }}

union all
select
    'warning' as severity,
    'days_not_covered' as kind,
    'downloads' as input_name,
    cast(null as string) as file,
    cast(null as bigint) as line,
    cast(null as string) as column_name,
    cast(null as string) as value,
    'No ' || report || ' download covers account ' || cast(customer_id as string) || case
        when first_date = last_date then ' on ' || {{ date_label('first_date') }}
        else ' from ' || {{ date_label('first_date') }} || ' to ' || {{ date_label('last_date') }}
    end || '.' as message
from ({{ days_not_downloaded() }}) as gaps

union all
select
    'warning' as severity,
    'amount_not_summed' as kind,
    'downloads' as input_name,
    amounts.file,
    min(other_rows.line) as line,
    amounts.column_name,
    min_by({{ cell_at('other_rows.cells', 'amounts.column_position') }}, other_rows.line) as value,
    'This billed amount is not a number, so it was left out of the sum for its line of the bill.' as message
from {{ ref('pjm_msrs', 'chk_other_amounts') }} as amounts
inner join {{ ref('pjm_msrs', 'chk_other_rows') }} as other_rows
    on amounts.file = other_rows.file and amounts.first_unread_line = other_rows.line
where amounts.download_rank = 1 and amounts.first_unread_line is not null
group by amounts.file, amounts.column_name

union all
select
    'warning' as severity,
    'unmatched_account' as kind,
    'downloads' as input_name,
    file,
    cast(null as bigint) as line,
    cast(null as string) as column_name,
    account_as_titled as value,
    case
        when account_as_titled is null then 'This file names no account, so it was not checked.'
        when accounts_matched = 0
            then
                'No known account has this name, so the file was not checked. Add a download of the account that '
                || 'has rows, or add its customer_name to customers.csv in --inputs.'
        else
            'Several accounts have this name, so the file was not checked. In customers.csv in --inputs, '
            || 'give this customer_name to only one of them.'
    end as message
from {{ ref('pjm_msrs', 'chk_file_titles') }}
where customer_id is null and (account_as_titled is not null or {{ is_landed() | lower }})
