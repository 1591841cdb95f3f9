models:
  - name: int_hours
    description: >-
      One row per hour, with its UTC times and PJM's labels: from 1997 to 2060, or under `msrs` in the years that
      its files name.
    columns:
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: utc_start, description: '{{ doc("msrs_utc_start") }}'}
      - {name: utc_end, description: '{{ doc("msrs_utc_end") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: hour_ending, description: '{{ doc("msrs_hour_ending") }}'}
      - {name: hours_in_day, description: '{{ doc("msrs_hours_in_day") }}'}
      - {name: first_hour_of_day, description: '{{ doc("msrs_first_hour_of_day") }}'}
      - {name: is_first_02, description: '{{ doc("msrs_is_first_02") }}'}
      - {name: is_repeated_hour, description: '{{ doc("msrs_is_repeated_hour") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: ept_hour_ending, description: '{{ doc("msrs_ept_hour_ending") }}'}
      - {name: gmt_hour_ending, description: '{{ doc("msrs_gmt_hour_ending") }}'}
