{{ config(enabled=checking(), database=scratch_database()) }}

{%- set rules = {} %}
{%- for name, data_type in [
    ('customer_id', 'integer'), ('date', 'date'), ('month', 'date'), ('start_date', 'date'), ('end_date', 'date'),
    ('figure', 'decimal(38,15)')
] %}
    {%- do rules.update({name: cell_rule({
        'name': name, 'data_type': data_type, 'kind': name, 'optional': name.endswith('_date'), 'nullable': true
    })}) %}
{%- endfor %}
{%- set hour, day = hour_fault(), 'hours.operating_date, ' ~ rules.date.value %}

with source as ({{ run_table('table_rows') }}),

figures as ({{ run_table('table_figures') }})

-- A blank is no figure to look up. In a sum it could hide a quantity, so there it is a fault.
select
    figure_id,
    {{ rules.customer_id.value }} as customer_id,
    hours.utc_start as hour_slot,
    hours.utc_start + to_minutes(coalesce(cast(source.minute_of_hour as integer), 0)) as interval_slot,
    coalesce({{ day }}, {{ rules.month.value }}, {{ rules.start_date.value }}, date '0001-01-01') as first_date,
    coalesce({{ day }}, last_day({{ rules.month.value }}), {{ rules.end_date.value }}, date '9999-12-31') as last_date,
    {{ match_key('source.key_cells') }} as match_key,
    if(figures.is_sum, {{ match_key('source.other_cells') }}, list_aggregate(source.other_cells, 'string_agg', chr(31)))
        as other_key,
    {{ rules.figure.value }} as figure,
    try_cast(source.version_nbr as integer) as version_nbr,
    ept.is_first_02 and gmt.hour_id is null and utc.hour_id is null as is_bare_02,
    case
        when figures.period_kind <> 'date' and {{ hour.kind }} is not null
            then {{ struct_of({'column_name': hour.column_name, 'value': hour.value, 'kind': hour.kind}) }}
        when last_date < first_date
            then {{ struct_of({
                'column_name': "'end_date'", 'value': 'source.end_date', 'kind': "'ends_before_start'"
            }) }}
        {%- for name, rule in rules.items() %}
            {%- set is_required = 'false' if '_date' in name else 'source.%s is not null' % name %}
            {%- set is_required = 'figures.is_sum' if name == 'figure' else is_required %}
            when if({{ rule.is_blank }}, {{ is_required }}, not coalesce({{ rule.is_plain }}, false))
                then {{ struct_of({
                    'column_name': 'figures.column_name' if name == 'figure' else "'%s'" % name,
                    'value': "coalesce(source.%s, '')" % name,
                    'kind': "case when %s then 'blank' else %s end" % (rule.is_blank, rule.fault)
                }) }}
        {%- endfor %}
    end as fault,
    source.source_file as file,
    source.source_line as line,
    source.source_row
from source
inner join figures using (figure_id)
left join {{ ref('pjm_msrs', 'int_hours') }} as ept on source.ept_hour_ending = ept.ept_hour_ending
left join {{ ref('pjm_msrs', 'int_hours') }} as gmt on source.gmt_hour_ending = gmt.gmt_hour_ending
left join {{ ref('pjm_msrs', 'int_hours') }} as utc
    on {{ parse_timestamp('source.datetime_beginning_utc') }} = utc.utc_start
left join {{ ref('pjm_msrs', 'int_hours') }} as hours on coalesce(gmt.hour_id, utc.hour_id, ept.hour_id) = hours.hour_id
