{#-
    How one column's text becomes a typed value. Returns SQL for:
      is_plain  the cell is in the clean form, which is all that most cells are asked
      plain     its value if so
      other     its value if it is neither plain nor blank; null if it has none
      fault     what is wrong with such a cell; null if nothing is
      blank     the value of a blank cell
-#}
{% macro cell_rule(column, x) %}
    {% set number = ' *[-+]?([0-9]+[.]?[0-9]*|[.][0-9]+) *' %}
    {% set text = 'trim(' ~ x ~ ')' %}
    {% set rule = {'other': 'null', 'blank': 'null'} %}

    {% if column.base_type in ('integer', 'bigint') or column.kind == 'id' %}
        {% set whole = full_match(x, ' *[0-9]+([.]0*)? *') %}
        {% set value = 'try_cast(%s as %s)' % (x, column.data_type) %}
        {% do rule.update(
            is_plain='cast(%s as string) = %s and %s >= 0' % (value, x, value),
            plain=value,
            other='case when %s then try_cast(try_cast(%s as decimal(38, 0)) as %s) end' % (whole, x, column.data_type),
            fault="case when not %s then 'not_an_id'
                when try_cast(try_cast(%s as decimal(38, 0)) as %s) is null then 'number_too_long' end"
                % (whole, x, column.data_type),
            blank='0' if column.optional else 'null'
        ) %}

    {% elif column.base_type == 'decimal' %}
        {% set places = '[0-9]{0,%d}0*' % column.scale %}
        {% set value = 'try_cast(%s as %s)' % (x, column.data_type) %}
        {% do rule.update(
            is_plain=full_match(x, ' *[-+]?0*([0-9]{1,%d}([.]%s)?|[.][0-9]{1,%d}0*) *'
                % (column.size - column.scale, places, column.scale)),
            plain=value,
            other='case when %s then %s end' % (full_match(x, number), value),
            fault="case when not %s then 'not_a_number' when %s is null then 'number_too_long' else 'rounded' end"
                % (full_match(x, number), value),
            blank='0' if column.optional else 'null'
        ) %}

    {% elif column.base_type == 'date' %}
        {% set value = parse_date(text) %}
        {% set in_years = 'true' if column.optional
            else 'year(%s) between %d and %d' % ((value,) + settlement_years()) %}
        {% do rule.update(
            is_plain='%s is not null and %s and %s'
                % (value, in_years, 'day(%s) = 1' % value if column.kind == 'month' else 'true'),
            plain=value,
            fault="case when %s is null then 'not_a_date' when not %s then 'year_out_of_range' else 'not_a_month' end"
                % (value, in_years)
        ) %}

    {% elif column.base_type == 'boolean' %}
        {% do rule.update(
            is_plain="lower(%s) in ('true', 'false')" % text,
            plain="lower(%s) = 'true'" % text,
            fault="'not_a_flag'",
            blank='false'
        ) %}

    {% else %}
        {#- XML has no way to write these characters. #}
        {% set printable = full_match(x, '[^\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\x{FFFE}\\x{FFFF}]*') %}
        {% set ruined = full_match(text, '[0-9]([.,][0-9]+)?[Ee][+][0-9]+')
            if column.kind == 'account_number' else 'false' %}
        {% set spelling %}
            {%- if column.kind == 'subzone' -%}
                case upper({{ text }})
                {%- for subzone in known_subzones() %} when '{{ subzone | upper }}' then '{{ subzone }}'{% endfor %}
                    else {{ text }} end
            {%- else -%}
                {{ text }}
            {%- endif -%}
        {% endset %}
        {% do rule.update(
            is_plain='length(%s) between 1 and %d and %s and not %s' % (text, column.size, printable, ruined),
            plain=spelling,
            other=text,
            fault="case when %s then 'ruined_number' when %s then 'text_too_long' else 'control_character' end"
                % (ruined, printable)
        ) %}
    {% endif %}
    {{ return(rule) }}
{% endmacro %}
