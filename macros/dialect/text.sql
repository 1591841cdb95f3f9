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


{#- A JSON array of texts as an array. -#}
{% macro texts_in(json) -%}
    {{- adapter.dispatch('texts_in', 'pjm_msrs')(json) -}}
{%- endmacro %}

{% macro default__texts_in(json) -%}
    from_json({{ json }}, '["varchar"]')
{%- endmacro %}

{% macro spark__texts_in(json) -%}
    from_json({{ json }}, 'array<string>')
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
