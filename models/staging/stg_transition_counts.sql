{{ given_table('transition_counts') }}
