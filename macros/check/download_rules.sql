{#-
    A warning for each download that a spreadsheet seems to have cut: no figure has over 10 significant digits, and
    one is printed with just ten although its column has more places. The check then goes by those digits.
    A report that prints no trailing zeros may stop anywhere, so it shows no such sign.
-#}
{% macro cut_digits(layout) -%}
    {%- set is_longer, is_cut = [], [] -%}
    {%- set columns = [] if described(layout).meta.get('trim_zeros') else described(layout).columns -%}
    {%- for column in columns if column.unit and places_of(column) > 2 -%}
        {%- set x = 'abs(cast(printed.%s as double))' % column.name -%}
        {%- set ten_digits = '%s * power(10, 9 - floor(log10(nullif(%s, 0))))' % (x, x) -%}
        {%- set is_unpadded = full_match('saved.' ~ column.name, '[^.]*([.][0-9]*[1-9])?') -%}
        {%- do is_longer.append('abs(%s - round(%s)) > 1e-4' % (ten_digits, ten_digits)) -%}
        {%- do is_cut.append('(%s >= 1e%d and round(%s) %% 10 <> 0 and %s)'
            % (x, 10 - places_of(column), ten_digits, is_unpadded)) -%}
    {%- endfor -%}
    select
        'warning' as severity,
        'cut_digits' as kind,
        '{{ layout }}' as input_name,
        printed.source_file as file,
        cast(null as bigint) as line,
        cast(null as string) as column_name,
        cast(null as string) as value,
        'A spreadsheet seems to have cut the figures of this file to 10 significant digits, so only those digits '
        || 'are checked. Keep downloads as PJM sent them.' as message
    from ({{ usable(layout) }}) as printed
    inner join ({{ raw_rows(layout) }}) as saved on printed.source_row = saved.source_row
    group by printed.source_file
    having
        bool_or({{ is_cut | join('\n or ') or 'false' }})
        and not coalesce(bool_or({{ is_longer | join('\n or ') or 'false' }}), false)
{%- endmacro %}
