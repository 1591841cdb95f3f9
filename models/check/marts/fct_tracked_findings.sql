{{ mart_of('chk_tracked_findings') }}
