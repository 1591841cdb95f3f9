{{ config(enabled=checking()) }}

with staged as ({{ staged_as_described() }}),

-- --notes wins over the dashboard's decisions, unless its row has neither a decision nor a note.
ranked as (

    select
        *,
        bool_or(is_from_dashboard) over (partition by finding_id)
        and not bool_or(not is_from_dashboard and coalesce(decision, note) is not null) over (partition by finding_id)
            as dashboard_wins
    from staged

)

select * exclude (dashboard_wins) from ranked
where is_from_dashboard = dashboard_wins or finding_id is null
