"""The published results, written for other programs: Excel and PostgreSQL."""
