{{ config(enabled=not is_landed()) }}

-- What a new report could leave out and still build. docs/add-a-report.md has the steps.
select listed.omission
from (
    values
    {% for omission in omissions() -%}
        ({{ text_literal(omission) }}),
    {% endfor -%}
    (cast(null as string))
) as listed (omission)
where listed.omission is not null
