models:
  - name: dim_hours
    description: >-
      One row per hour of each year that the data names, with its UTC times and PJM's labels.
    columns:
      - name: hour_id
        description: '{{ doc("msrs_hour_id") }}'
        data_tests: [unique, not_null]
      - {name: utc_start, description: '{{ doc("msrs_utc_start") }}'}
      - {name: utc_end, description: '{{ doc("msrs_utc_end") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: hour_ending, description: '{{ doc("msrs_hour_ending") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: hours_in_day, description: '{{ doc("msrs_hours_in_day") }}'}
      - {name: is_repeated_hour, description: '{{ doc("msrs_is_repeated_hour") }}'}
      - {name: ept_hour_ending, description: '{{ doc("msrs_ept_hour_ending") }}'}
      - {name: gmt_hour_ending, description: '{{ doc("msrs_gmt_hour_ending") }}'}
