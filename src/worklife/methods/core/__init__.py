"""What every method shares: its study, schedules as arrays, and the life table for each."""
