"""What the commands do behind `cli.py`: `init`, `check`, `show`, and the process that runs dbt."""
