{{ mart_of('chk_differences') }}
