{{ given_table('migration') }}
