{#- No two rows have the same values in these columns, and none of the values is null. -#}
{% test unique_key(model, columns) %}
    {%- set others = columns | reject('==', 'hour_id') | list %}
    {#- Grouping hours by the block is several times quicker on a market's year. #}
    {%- set is_hourly = 'hour_id' in columns %}
    {%- set groups = (others + [pjm_msrs.hour_block()] if is_hourly else others) | join(', ') %}
    select {{ others | join(', ') }}{{ ', ' if others }}count(*) as row_count
    from {{ model }}
    group by {{ groups }}
    having
        {{ pjm_msrs.has_repeated_hour() if is_hourly else 'count(*) > 1' }}
        or bool_or(not {{ pjm_msrs.all_given(columns) }})
{% endtest %}
