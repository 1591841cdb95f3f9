{% for subject in subjects_with('computed_in') -%}
    select
        report,
        is_monthly,
        customer_id,
        operating_date,
        file,
        version,
        version_number,
        created_at,
        download_rank
    from {{ ref('pjm_msrs', 'int_%s_downloads' % subject) }}
    where not is_rival
    {{ 'union all' if not loop.last }}
{% endfor %}
