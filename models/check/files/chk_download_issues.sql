{{ config(enabled=checking(), post_hook=refuse_errors()) }}

{{ row_issues(checked_layouts(), unkeyed=['download_titles', 'other_columns']) }}

{% for layout in checked_layouts() -%}
    {%- set meta = described(layout).meta %}
    union all
    {{ cut_digits(layout) }}
    {%- if 'starts_on' in meta or 'ends_before' in meta %}
        union all
        {{ outside_layout(layout, layout, "PJM's report had other columns on this day. Download the day again.") }}
    {%- endif %}
{% endfor %}

union all
select
    'warning' as severity,
    'rows_outside_title' as kind,
    'downloads' as input_name,
    file,
    min(line) as line,
    cast(null as string) as column_name,
    {{ date_label('min_by(operating_date, line)') }} as value,
    'This row lies outside the dates of the title, ' || {{ date_label('first_date') }} || ' to '
    || {{ date_label('last_date') }} || '. A spreadsheet may have swapped days and months, so download the report '
    || 'again. Nothing in this file was checked.' as message
from {{ ref('pjm_msrs', 'chk_row_days') }}
inner join {{ ref('pjm_msrs', 'chk_file_titles') }} using (file)
where is_outside_title
group by file, first_date, last_date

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
