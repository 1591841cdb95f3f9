{#- A one-row select that fails, with an example of each kind of error, if `issues` holds any error. -#}
{% macro refusal(issues) -%}
    select
        case
            when count(*) = 0 then true
            else {{ fail("'The inputs are refused. Every fault is in " ~ issues.schema ~ "." ~ issues.identifier
                ~ ".' || chr(10) || " ~ sorted_lines('example')) }}
        end as is_accepted
    from (
        select
            coalesce(file, input_name) || coalesce(', line ' || cast(line as string), '')
            || coalesce(', column ' || column_name, '') || coalesce(', value "' || value || '"', '')
            || ': ' || message || ' ['
                || cast(count(*) over (partition by kind, column_name) as string) || ' like it]' as example,
            row_number() over (partition by kind, column_name order by file, line) as place
        from {{ issues }}
        where severity = 'error'
    ) as examples
    where place = 1
{%- endmacro %}
