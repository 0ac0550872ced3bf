{{ with_total_over_status('population', ['scenario']) }}
