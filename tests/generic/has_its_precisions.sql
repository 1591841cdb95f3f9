{#- The report as built has the columns of its YAML, in that order and with those types. -#}
{% test has_its_precisions(model) %}
    {%- set spellings = {'varchar': 'string', 'character varying': 'string', 'int': 'integer'} %}
    {%- set promised = pjm_msrs.described('pjm_' ~ model.identifier[4:]).columns %}
    {%- set built = adapter.get_columns_in_relation(model) if execute and load_relation(model) else [] %}
    {%- set rows = [] %}
    {%- for columns in [promised, built] %}
        {%- for column in columns %}
            {%- set data_type = (column.dtype or column.data_type) | lower %}
            {%- do rows.append("(%d, '%s %s')"
                % (loop.index, column.name, spellings.get(data_type.partition('(')[0], data_type))) %}
        {%- endfor %}
    {%- endfor %}
    select
        column_position,
        min(name_and_type) as one_side,
        max(name_and_type) as other_side
    from (values {{ rows | join(',\n') }}) as listed (column_position, name_and_type)
    group by column_position
    having count(*) <> 2 or min(name_and_type) <> max(name_and_type)
{% endtest %}
