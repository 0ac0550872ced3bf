"""The review of input that is well formed but cannot be true, and of what comes of it."""
