"""Finding English in what should be Spanish."""

import re

# No sentence of English goes far without one of these, and none is Spanish or a column's name.
ENGLISH_WORDS = re.compile(
    r"\b(the|is|are|be|not|of|and|or|with|it|its|in|to|as|by|than|that|should|input|field|give"
    r"|row|rows|file|table|cell|both|more|thousands?|percent|point|comma|mapping|short)\b",
    re.IGNORECASE,
)
# What a user types, and a library's own words, which are given as a quotation.
NOT_OURS = re.compile(r"`.*?`|«.*?»|\S+\.(?:csv|yml|md)\b")


def english_in(lines):
    return [line for line in lines if ENGLISH_WORDS.search(NOT_OURS.sub("", line))]
