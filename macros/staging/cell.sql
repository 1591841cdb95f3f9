{#-
    One column of a staging model: the text of `source`, as the type in the column's description.
    A bad cell raises nothing here. cell_faults() records it, and the subject's input issues refuse it.
-#}
{% macro cell(name) -%}
    {%- set table = described(model.name[4:]) -%}
    {%- set column = table.columns | selectattr('name', '==', name) | first -%}
    {%- if execute and not column -%}
        {%- do exceptions.raise_compiler_error('No YAML gives a data_type for the column ' ~ name ~ '.') -%}
    {%- endif -%}
    {{ cell_rule(column).value if column else 'null' }} as {{ name }}
{%- endmacro %}


{#-
    Null for a row in the clean form. Otherwise a list of structs, one for each column: column_name, data_type, value,
    and the kind of fault, which is null where the cell has none. With `allows_blanks`, only a key must be filled in.
-#}
{% macro cell_faults(allows_blanks=false) -%}
    {%- set table = described(model.name[4:]) -%}
    {%- set cleans, faults = [], [] -%}
    {%- for column in staged_columns(table) -%}
        {%- set rule = cell_rule(column) -%}
        {%- set may_be_blank = column.optional or column.published or column.nullable
            or (allows_blanks and not column.key) -%}
        {%- set is_clean = 'case when %s then true else %s end'
            % (rule.is_plain, rule.is_blank if may_be_blank else 'false') -%}
        {%- do cleans.append(is_clean) -%}
        {%- do faults.append(struct_of({
            'column_name': "'%s'" % column.name,
            'data_type': "'%s'" % column.data_type,
            'value': 'source.' ~ column.name,
            'kind': "case when %s then null when %s then 'blank' else %s end" % (is_clean, rule.is_blank, rule.fault)
        })) -%}
    {%- endfor -%}
    {%- if table.meta.get('period') == 'hour' -%}
        {%- set fault = hour_fault() -%}
        {%- do cleans.append(fault.kind ~ ' is null') -%}
        {%- do faults.append(struct_of(fault)) -%}
    {%- endif -%}
    case when not ({{ cleans | join('\n and ') or 'true' }}) then {{ array_of(faults) }} end
{%- endmacro %}
