{{ mart_of('chk_cautions') }}
