{{ with_total_over_status('deaths') }}
