"""What Worklife offers, declared once. Importing this loads none of the methods."""
