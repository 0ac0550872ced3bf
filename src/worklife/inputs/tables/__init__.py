"""A study's tables, from any spreadsheet to validated rows."""
