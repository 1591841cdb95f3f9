{{ config(enabled=checking()) }}

with listed as (

    {% for name in subjects() -%}
        select * from {{ ref('pjm_msrs', 'int_%s_input_issues' % name) }}
        {% if is_checking(name) %}where {{ bears_on_the_folder(name) }}{% endif %}
        union all by name
    {% endfor -%}
    select * from {{ ref('pjm_msrs', 'chk_download_issues') }}
    union all by name
    select * from {{ ref('pjm_msrs', 'chk_bill_issues') }}

),

issues as (

    select
        *,
        kind in (
            'gap_in_hours', 'ignored_column', 'ignored_file', 'load_without_bids', 'merged_cells', 'narrow_float',
            'negative', 'repeated_row', 'worksheet_read'
        ) and input_name in (
            {%- for name in settled_inputs() %}
                '{{ name }}'{{ ',' if not loop.last }}
            {%- endfor %}
        ) as is_of_an_input
    from listed

),

bills as (

    select * from {{ ref('pjm_msrs', 'chk_bills') }}

),

findings as (

    select * from {{ ref('pjm_msrs', 'chk_current_findings') }}

),

digests as ({{ run_table('file_digests') }}),

net_totals as (

    select
        source_file as file,
        cast(coalesce(
            max(case when section = 'net' and line_item is null then amount end),
            sum(if({{ is_among_credits('section', 'line_item') }}, -amount, amount)) filter (line_item is not null)
        ) as decimal(22, 2)) as amount
    from {{ ref('pjm_msrs', 'stg_bill_lines') }}
    where date is null
    group by all

),

-- The newest bill of each period that was displaced although it has a day that no bill that stands has. A
-- statement is not replaced by one that was issued before it, either.
displaced as (

    select
        coalesce(max_by(file, created_at), max(file)) as file,
        customer_id,
        month,
        has_days
    from (
        select
            *,
            {{ each_day('first_date', 'last_date') }} as operating_date
        from bills
    ) as days
    cross join {{ ref('pjm_msrs', 'int_settings') }} as settings
    where
        days.operating_date between settings.first_date and settings.last_date and not exists (
            select 1 from bills
            where
                bills.stands and bills.customer_id = days.customer_id
                and days.operating_date between bills.first_date and bills.last_date
                and (days.has_days or coalesce(bills.created_at >= days.created_at, true))
        )
    group by customer_id, month, days.first_date, days.last_date, has_days

)

select
    case when issues.kind = 'twin_bills' or titles.accounts_matched > 1 then 'conflict' else 'not_read' end as kind,
    case when issues.input_name = 'bills' then titles.customer_id end as customer_id,
    cast(null as date) as month,
    net_totals.amount,
    -- A file that was not read is known by what it holds, since the next download may take its name.
    coalesce(
        (
            select min(digests.digest || substr(issues.file, length(digests.file) + 1)) from digests
            where starts_with(issues.file, digests.file)
        ),
        case when issues.input_name = 'bills' then file end,
        concat_ws(' ', issues.kind, issues.input_name, file, issues.column_name, issues.value)
    ) as about,
    file,
    concat_ws(
        ', ',
        coalesce(file, issues.input_name),
        'line ' || issues.line,
        'column ' || issues.column_name,
        'value "' || substr(nullif(issues.value, ''), 1, 100) || '"'
    ) || ': ' || issues.message
    || if(issues.is_of_an_input, ' This may be why your inputs differ.', '') as message
from issues
left join net_totals using (file)
left join {{ ref('pjm_msrs', 'chk_file_titles') }} as titles using (file)
where
    case
        when issues.kind in ('unread_file', 'rows_outside_title') then true
        when issues.kind in ('wrong_total', 'no_total', 'no_net_total', 'twin_bills') then true
        when issues.kind = 'repeated_row' and issues.input_name = 'bills' then true
        -- A file of no known account matters only if it has rows.
        when issues.kind = 'unmatched_account'
            then
                net_totals.file is not null
                or file in (select days.file from {{ ref('pjm_msrs', 'chk_row_days') }} as days)
        when issues.kind = 'unfinished_file' then issues.input_name <> 'downloads'
        -- Where PJM's figures agree with ours, they bear out how a file was read.
        when issues.kind = 'blank_column' then file in (select findings.file from findings)
        when issues.is_of_an_input
            then exists (
                select 1 from findings
                where findings.is_against_inputs or findings.cause in ('input', 'missing_from_pjm', 'missing_from_ours')
            )
    end

-- Its days are checked all the same, but not what it has beyond them.
union all by name
select
    'conflict' as kind,
    customer_id,
    month,
    cast(sum(case when date is null then net_amount else -net_amount end) as decimal(22, 2)) as amount,
    file as about,
    file,
    file || ': Another bill overlaps this one and was used in its place, although it is older or lacks some days. '
    || case when has_days then 'The adjustments and monthly amounts of this bill' else 'Its amounts' end
    || ' were not checked. To check them, leave the other bill out.' as message
from displaced
inner join {{ ref('pjm_msrs', 'chk_bill_amounts') }} using (file)
group by customer_id, month, file, has_days
having not has_days or sum(case when date is null then net_amount else -net_amount end) <> 0

-- A spreadsheet drops the counter of a Version, so that every Version of the month looks like the first.
union all by name
select
    'not_read' as kind,
    file || min(version) as about,
    file,
    file || ': Its Version is ' || min(version) || ', with no counter, so the check cannot tell which Version it is. '
    || 'A spreadsheet cuts it so when it saves the file. Download the report again.' as message
from {{ ref('pjm_msrs', 'chk_downloads') }}
where {{ full_match('version', '(19|20)[0-9]{4}01|[12][.][0-9]+[Ee][+]?0?7') }}
group by file
