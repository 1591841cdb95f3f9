{#- Whether all of x matches a regular expression. The pattern holds no quote. -#}
{% macro full_match(x, pattern) -%}
    {{- adapter.dispatch('full_match', 'pjm_msrs')(x, pattern) -}}
{%- endmacro %}

{% macro default__full_match(x, pattern) -%}
    regexp_full_match({{ x }}, '{{ pattern }}')
{%- endmacro %}

{% macro spark__full_match(x, pattern) -%}
    regexp_like({{ x }}, r'\A(?:{{ pattern }})\z')
{%- endmacro %}


{#- Any text as a string literal. -#}
{% macro text_literal(text) -%}
    {{- adapter.dispatch('text_literal', 'pjm_msrs')(text | string) -}}
{%- endmacro %}

{% macro default__text_literal(text) -%}
    '{{ text | replace("'", "''") }}'
{%- endmacro %}

{% macro spark__text_literal(text) -%}
    '{{ text | replace("\\", "\\\\") | replace("'", "\\'") }}'
{%- endmacro %}


{#- Stops the query with a message. -#}
{% macro fail(message) -%}
    {{- adapter.dispatch('fail', 'pjm_msrs')(message) -}}
{%- endmacro %}

{% macro default__fail(message) -%}
    error({{ message }})
{%- endmacro %}

{% macro spark__fail(message) -%}
    raise_error({{ message }})
{%- endmacro %}


{#- A JSON array of texts as one text, with a separator between them. -#}
{% macro texts_joined(json, separator) -%}
    {{- adapter.dispatch('texts_joined', 'pjm_msrs')(json, separator) -}}
{%- endmacro %}

{% macro default__texts_joined(json, separator) -%}
    array_to_string(from_json({{ json }}, '["varchar"]'), {{ separator }})
{%- endmacro %}

{% macro spark__texts_joined(json, separator) -%}
    array_join(from_json({{ json }}, 'array<string>'), {{ separator }})
{%- endmacro %}


{#- An aggregate: the texts in an order, with a separator between them. It is null if there are none. -#}
{% macro joined_in_order(text, separator, order) -%}
    {{- adapter.dispatch('joined_in_order', 'pjm_msrs')(text, separator, order) -}}
{%- endmacro %}

{% macro default__joined_in_order(text, separator, order) -%}
    string_agg({{ text }}, '{{ separator }}' order by {{ order }})
{%- endmacro %}

{% macro spark__joined_in_order(text, separator, order) -%}
    listagg({{ text }}, '{{ separator }}') within group (order by {{ order }})
{%- endmacro %}


{#- A number of about 60 bits that two different texts will not share, and that can be summed. -#}
{% macro digest_of(text) -%}
    {{- adapter.dispatch('digest_of', 'pjm_msrs')(text) -}}
{%- endmacro %}

{% macro default__digest_of(text) -%}
    md5_number_lower({{ text }})
{%- endmacro %}

{% macro spark__digest_of(text) -%}
    cast(conv(substr(md5({{ text }}), 1, 15), 16, 10) as decimal(20, 0))
{%- endmacro %}


{#- An aggregate: the distinct texts in order, with a space between them. It is null if there are none. -#}
{% macro sorted_words(text) -%}
    {{- adapter.dispatch('sorted_words', 'pjm_msrs')(text) -}}
{%- endmacro %}

{% macro default__sorted_words(text) -%}
    nullif(array_to_string(list_sort(list_distinct(list({{ text }}))), ' '), '')
{%- endmacro %}

{% macro spark__sorted_words(text) -%}
    nullif(array_join(sort_array(collect_set({{ text }})), ' '), '')
{%- endmacro %}
