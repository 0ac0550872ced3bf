title: The worked example of annex A in Partida (2019)
