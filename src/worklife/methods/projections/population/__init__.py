"""The methods that project the population together with its labour force."""
