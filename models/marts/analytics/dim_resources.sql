-- depends_on: {{ ref('pjm_msrs', 'int_run_input_issues') }}
-- depends_on: {{ ref('pjm_msrs', 'int_da_sync_input_issues') }}

select
    mrkt_resrc_id,
    mrkt_resrc_name,
    mrkt_resrc_type,
    subzone
from ({{ usable('resources') }}) as resources

-- With no inputs, each is as its latest row has it.
union all
select
    printed.mrkt_resrc_id,
    max_by(printed.mrkt_resrc_name, printed.hour_id) as mrkt_resrc_name,
    max_by(printed.mrkt_resrc_type, printed.hour_id) as mrkt_resrc_type,
    max_by(printed.subzone, printed.hour_id) as subzone
from ({{ usable('pjm_da_sync_reserve_credits') }}) as printed
cross join {{ ref('pjm_msrs', 'int_settings') }} as settings
where not settings.has_inputs
group by printed.mrkt_resrc_id
