"""One small panel, published with the counts of its sample and without them."""

import base64
import gzip
import json
import re

import numpy as np
from support import eph

# Of the only woman of 30-34, who leaves work.
HER_WEIGHT = 7331
SETTINGS = "age_groups: [30, 35, 40]\nby: [region]\nreplicates: 10\n"


def study(settings, times=1):
    people = {
        "people": 26,
        "CH04": [2] * 2 + [1] * 24,
        "CH06": [30, 36] + [30] * 12 + [36] * 12,
        "PONDERA": times * np.array([HER_WEIGHT] + [100] * 25),
    }
    return {
        "settings": SETTINGS + settings,
        "life_table": "sex,age,mx\nfemale,0+,0.01\nmale,0+,0.02\n",
        "population": "year,sex,age,population\n"
        + "".join(
            f"{year},{sex},30-39,5000\n" for year in (2024, 2030) for sex in ("female", "male")
        ),
        "microdata/a": eph.quarter(2024, 1, ESTADO=[1, 3] + [1, 1, 3, 3] * 6, **people),
        "microdata/b": eph.quarter(2024, 2, ESTADO=[3, 1] + [1, 3, 1, 3] * 6, **people),
    }


def charted_values(page):
    """Every value that a page of the report holds for its charts."""
    payload = json.loads(re.search('<script id="payload".*?>(.*?)</script>', page)[1])
    blocks = [block["data"] for blocks in payload["datasets"].values() for block in blocks]
    tables = [json.loads(gzip.decompress(base64.b64decode(block))) for block in blocks]
    return {value for table in tables for column in table.values() for value in column}


STUDIES = {
    "counts_published": study(""),
    "counts_withheld": study("publish_sample_counts: false"),
    "counts_withheld_other_weights": study("publish_sample_counts: false", times=8),
}
