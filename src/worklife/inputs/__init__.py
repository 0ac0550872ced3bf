"""Readers: from the files of a study to validated tables and person rows."""
