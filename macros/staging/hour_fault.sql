{#- A staging model looks each hour column of `source` up in the calendar, as `ept`, `gmt` and `utc`. -#}

{#- Whether the lookups name one hour. A bare 02 is the first of the two, unless GMT or UTC names the second. -#}
{% macro hours_agree() -%}
    (coalesce(gmt.hour_id = utc.hour_id, true) and coalesce(
        coalesce(gmt.hour_id, utc.hour_id) - ept.hour_id between 0 and case when ept.is_first_02 then 1 else 0 end,
        true
    ))
{%- endmacro %}


{#- SQL for the fields of a row's first fault in its hour. The kind is null if it has none. -#}
{% macro hour_fault() %}
    {% set ept, gmt, utc = 'ept_hour_ending', 'gmt_hour_ending', 'datetime_beginning_utc' %}
    {% set faults = [
        ("ept.hour_id is null and trim(source.%s) <> ''" % ept, ept, 'not_an_hour', 'source.' ~ ept),
        ("gmt.hour_id is null and trim(source.%s) <> ''" % gmt, gmt, 'not_an_hour', 'source.' ~ gmt),
        ("utc.hour_id is null and trim(source.%s) <> ''" % utc, utc, 'not_an_hour', 'source.' ~ utc),
        ('coalesce(gmt.hour_id, utc.hour_id, ept.hour_id) is null', ept, 'blank', "''"),
        ('gmt.hour_id <> utc.hour_id', gmt, 'hours_disagree', "source.%s || ' and UTC ' || source.%s" % (gmt, utc)),
        ('not ' ~ hours_agree(), ept, 'hours_disagree',
            "source.%s || ' and ' || coalesce('GMT ' || gmt.%s, 'UTC ' || source.%s)" % (ept, gmt, utc))
    ] %}
    {% set columns, kinds, texts = [], [], [] %}
    {% for condition, column, kind, text in faults %}
        {% do columns.append("when %s then '%s'" % (condition, column)) %}
        {% do kinds.append("when %s then '%s'" % (condition, kind)) %}
        {% do texts.append('when %s then %s' % (condition, text)) %}
    {% endfor %}
    {{ return({
        'column_name': 'case %s end' % columns | join('\n'),
        'data_type': "'hour'",
        'value': 'case %s end' % texts | join('\n'),
        'kind': 'case %s end' % kinds | join('\n')
    }) }}
{% endmacro %}
