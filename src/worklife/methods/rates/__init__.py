"""Transition rates: estimated from linked interviews, or from participation alone."""
