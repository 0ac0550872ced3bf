{{ given_table('fertility') }}
