"""`worklife count`: the models that touch person rows, run on Spark."""
