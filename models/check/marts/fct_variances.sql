{{ mart_of('chk_differences', "cause <> 'within_tolerance'") }}
