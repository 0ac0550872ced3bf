"""Working life tables and labour force projections.

`worklife.build(studies, output)` runs a build, and `worklife.open(output)` reads one.
"""

from worklife.api import BuildError, Results, build, open
from worklife.messages import InputError

__all__ = ["BuildError", "InputError", "Results", "build", "open"]
