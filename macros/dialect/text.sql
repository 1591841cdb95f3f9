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
