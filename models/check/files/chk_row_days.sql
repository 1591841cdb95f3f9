{{ config(enabled=checking()) }}

with other_days as (

    select
        source_file as file,
        customer_id,
        date as operating_date,
        version,
        min(source_line) as line,
        count(*) as row_count
    from {{ ref('pjm_msrs', 'stg_other_rows') }}
    group by all

),

titles as (

    select * from {{ ref('pjm_msrs', 'chk_file_titles') }}

),

-- A report with no ID column belongs to the account that its title names.
days as (

    select
        other_days.* replace (coalesce(other_days.customer_id, titles.customer_id) as customer_id),
        titles.title as report,
        true as is_other,
        titles.layout = 'other_monthly' as is_monthly
    from other_days
    inner join titles using (file)
    {% for layout in checked_layouts() %}
        union all by name
        select
            source_file as file,
            customer_id,
            operating_date,
            version,
            min(source_line) as line,
            count(*) as row_count,
            '{{ described(layout).meta.get('abbreviation') }}' as report,
            false as is_other,
            {{ (described(layout).meta.get('period') == 'month') | lower }} as is_monthly
        from ({{ dated_rows(layout) }}) as dated
        group by all
    {% endfor %}

)

select
    days.*,
    coalesce({{ period_end('operating_date', 'is_monthly') }} < first_date or operating_date > last_date, false)
        as is_outside_title
from days
left join titles using (file)
