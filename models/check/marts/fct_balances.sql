{{ mart_of('chk_balances') }}
