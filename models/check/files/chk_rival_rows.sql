{{ config(enabled=checking()) }}

with top_downloads as (

    select
        ranks.*,
        coalesce(other_downloads.content_file, ranks.file) as content_file
    from {{ ref('pjm_msrs', 'chk_downloads') }} as ranks
    left join {{ ref('pjm_msrs', 'chk_other_downloads') }} as other_downloads
        on {{ same(['file', 'customer_id', 'operating_date'], 'ranks', 'other_downloads') }}
    where ranks.download_rank = 1

),

-- Downloads that share the top rank of a day must agree. Each rival is held against the one that stands, both ways.
ties as (

    select distinct
        own.report,
        own.customer_id,
        own.operating_date,
        own.file,
        tied.file as tied_file
    from top_downloads as own
    inner join top_downloads as tied
        on {{ same(['report', 'is_other', 'customer_id', 'operating_date'], 'own', 'tied') }}
    where own.is_rival <> tied.is_rival and own.file = own.content_file and tied.file = tied.content_file

),

tied_rows as (

    select * from {{ ref('pjm_msrs', 'chk_other_rows') }}
    where file in (select ties.file from ties)

),

-- The key of another report's row is unknown, so what counts there is how often a download has each figure.
contents as (

    select
        report,
        customer_id,
        operating_date,
        file,
        concat_ws(' ', period, column_name, cast(number as string)) as held,
        count(*) as times,
        min(line) as line
    from ({{ other_cells('tied_rows') }}) as cells
    where number is not null and column_use = 'figure' and coalesce(column_number, '') not like '4000.%'
    group by report, customer_id, operating_date, file, period, column_name, number
    {% for layout in checked_layouts() %}
        {%- set names = staged_columns(described(layout)) | map(attribute='name') | reject('eq', 'version') %}
        union all
        select
            '{{ described(layout).meta.get('abbreviation') }}' as report,
            dated.customer_id,
            dated.operating_date,
            dated.source_file as file,
            cast(row({{ row_key(described(layout), 'dated').period_id }}, {{ names | join(', ') }}) as string) as held,
            1 as times,
            dated.source_line as line
        from ({{ dated_rows(layout) }}) as dated
        where dated.source_file in (select ties.file from ties)
    {% endfor %}

)

select distinct
    own.report,
    own.customer_id,
    own.operating_date,
    own.file,
    own.line,
    ties.tied_file
from contents as own
inner join ties on {{ same(['report', 'customer_id', 'operating_date', 'file'], 'own', 'ties') }}
left join contents as tied
    on ties.tied_file = tied.file and {{ same(['report', 'customer_id', 'operating_date', 'held'], 'own', 'tied') }}
where own.times > coalesce(tied.times, 0)
