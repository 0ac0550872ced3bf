"""Person files, from the office's download to rows of Parquet."""
