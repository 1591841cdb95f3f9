{#- The var whole_market as SQL: true, false, or null when it is unset. The text "false" is false. -#}
{% macro declared_whole_market() -%}
    {%- set given = var('whole_market', none) -%}
    {%- if given is none -%}
        cast(null as boolean)
    {%- elif given | string | lower in ('true', 'false') -%}
        {{ given | string | lower }}
    {%- else -%}
        {%- do exceptions.raise_compiler_error('The var whole_market must be true or false, not ' ~ given ~ '.') -%}
    {%- endif -%}
{%- endmacro %}
