{#-
    How the text of one column of `source` is read. Returns SQL for:
      value     the typed value; null if the text gives none
      is_blank  the cell is empty
      is_plain  the cell is in the clean form, which is all that most cells are asked
      fault     what is wrong with a cell that is neither; null if nothing is
-#}
{% macro cell_rule(column) %}
    {% set x = 'source.' ~ column.name %}
    {% set is_blank = "coalesce(trim(%s), '') = ''" % x %}
    {% set base_type, _, size = column.data_type.rstrip(')').partition('(') %}
    {% if base_type in ('integer', 'bigint') or column.kind == 'id' %}
        {% set rule = id_rule(column, x) %}
    {% elif base_type == 'decimal' %}
        {% set rule = number_rule(column, x, size.split(',')[0] | int, size.split(',')[1] | int) %}
    {% elif base_type == 'date' %}
        {% set rule = date_rule(column, x) %}
    {% elif base_type == 'timestamp' %}
        {% set rule = time_rule(x) %}
    {% elif base_type == 'boolean' %}
        {% set rule = flag_rule(x) %}
    {% else %}
        {% set rule = text_rule(column, x, size | int) %}
    {% endif %}
    {% if column.optional and not column.nullable and 'if_blank' in rule %}
        {% do rule.update(value='coalesce(%s, case when %s then cast(%s as %s) end)'
            % (rule.value, is_blank, rule.if_blank, column.data_type)) %}
    {% endif %}
    {{ return(dict(rule, is_blank=is_blank)) }}
{% endmacro %}


{% macro id_rule(column, x) %}
    {% set plain = 'try_cast(%s as %s)' % (x, column.data_type) %}
    {% set is_plain = 'cast(%s as string) = %s and %s >= 0' % (plain, x, plain) %}
    {% set is_whole = full_match(x, ' *[0-9]+([.]0*)? *') %}
    {% set whole = 'try_cast(try_cast(%s as decimal(38, 0)) as %s)' % (x, column.data_type) %}
    {{ return({
        'value': 'case when %s then %s when %s then %s end' % (is_plain, plain, is_whole, whole),
        'is_plain': is_plain,
        'fault': "case when not %s then 'not_an_id' when %s is null then 'number_too_long' end" % (is_whole, whole),
        'if_blank': '0'
    }) }}
{% endmacro %}


{% macro number_rule(column, x, digits, scale) %}
    {% set value = 'try_cast(%s as %s)' % (x, column.data_type) %}
    {% set is_number = full_match(x, ' *[-+]?([0-9]+[.]?[0-9]*|[.][0-9]+) *') %}
    {% set has_more_places = full_match(x, '.*[.][0-9]{%d}0*[1-9].*' % scale) %}
    {% set sign, is_negative = ('', value ~ ' < 0') if column.unsigned else ('-?', 'false') %}
    {{ return({
        'value': value,
        'is_plain': full_match(x, '%s(?:[0-9]{1,%d}(?:[.][0-9]{0,%d})?%s)'
            % (sign, digits - scale, scale, '|[.][0-9]{1,%d}' % scale if scale else '')),
        'fault': "case when not %s then 'not_a_number' when %s is null then 'number_too_long'
            when %s then 'negative' when %s then 'rounded' end" % (is_number, value, is_negative, has_more_places),
        'if_blank': '0'
    }) }}
{% endmacro %}


{#- An optional date, such as the end of an ownership, may be in any year. -#}
{% macro date_rule(column, x) %}
    {% set day = parse_date('trim(%s)' % x) %}
    {% set in_years = 'true' if column.optional else 'year(%s) between %d and %d' % ((day,) + settlement_years()) %}
    {% set is_plain = '%s is not null and %s and %s'
        % (day, in_years, 'day(%s) = 1' % day if column.kind == 'month' else 'true') %}
    {{ return({
        'value': 'case when %s then %s end' % (is_plain, day),
        'is_plain': is_plain,
        'fault': "case when %s is null then 'not_a_date' when not %s then 'year_out_of_range' else 'not_a_month' end"
            % (day, in_years)
    }) }}
{% endmacro %}


{% macro time_rule(x) %}
    {% set moment = parse_timestamp('trim(%s)' % x) %}
    {{ return({'value': moment, 'is_plain': moment ~ ' is not null', 'fault': "'not_a_time'"}) }}
{% endmacro %}


{% macro flag_rule(x) %}
    {{ return({
        'value': "case lower(trim(%s)) when 'true' then true when 'false' then false end" % x,
        'is_plain': "lower(trim(%s)) in ('true', 'false')" % x,
        'fault': "'not_a_flag'",
        'if_blank': 'false'
    }) }}
{% endmacro %}


{% macro text_rule(column, x, longest) %}
    {% set text = "nullif(trim(%s), '')" % x %}
    {#- XML has no way to write these characters. #}
    {% set is_printable = full_match(x, '[^\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\x{FFFE}\\x{FFFF}]*') %}
    {% set is_ruined = full_match(text, '[0-9]([.,][0-9]+)?[Ee][+][0-9]+')
        if column.kind == 'account_number' else 'false' %}
    {{ return({
        'value': as_pjm_spells_subzone(text) if column.kind == 'subzone' else text,
        'is_plain': 'length(%s) <= %d and %s and not %s' % (text, longest, is_printable, is_ruined),
        'fault': "case when %s then 'ruined_number' when %s then 'text_too_long' else 'control_character' end"
            % (is_ruined, is_printable)
    }) }}
{% endmacro %}
