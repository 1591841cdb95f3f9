{{ mart_of('chk_report_rows', 'not is_other') }}
