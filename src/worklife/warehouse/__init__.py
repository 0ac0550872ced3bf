"""What ties the library to dbt and DuckDB."""
