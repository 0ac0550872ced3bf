"""The methods as the warehouse runs them: long tables in, arrays to the mathematics, tables out."""
