"""Invented person files with the columns of Argentina's EPH."""

import pandas as pd


def quarter(year, number, people=30, **columns):
    """The same `people` in every quarter: men of 30 who work, unless `columns` says otherwise."""
    rows = {
        "CODUSU": [f"D{index}" for index in range(people)],
        "NRO_HOGAR": 1,
        "COMPONENTE": 1,
        "ANO4": year,
        "TRIMESTRE": number,
        "REGION": 1,
        "PONDERA": 100,
        "CH04": 1,
        "CH06": 30,
        "ESTADO": 1,
    }
    return pd.DataFrame(rows | columns)
