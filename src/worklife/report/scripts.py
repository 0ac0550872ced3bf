"""The scripts that a page embeds: plotly.js, from Plotly's own package, and those in page/."""

import base64
import gzip
import hashlib
from functools import cache
from importlib import metadata, resources
from pathlib import Path

_FOLDER = Path(__file__).parent / "page"
# In the order in which they run.
_NAMES = (
    *("text", "data", "styles", "axes", "charts", "tooltip", "figure"),
    *("observed", "projected", "compared", "main"),
)


@cache
def embedded() -> tuple[str, str]:
    """plotly.js, compressed and under its licence, and then the scripts that draw with it."""
    licence = metadata.distribution("plotly").read_text("licenses/LICENSE.txt")
    packed = base64.b64encode(gzip.compress(_plotly(), compresslevel=6, mtime=0)).decode()
    drawing = "\n".join((_FOLDER / f"{name}.js").read_text("utf-8") for name in _NAMES)
    return (
        f'/* plotly.js\n\n{licence}*/\nconst PACKED_PLOTLY = "{packed}";',
        f'"use strict";\n{drawing}',
    )


@cache
def allowed() -> str:
    """The `script-src` of a page's Content-Security-Policy, which lets no other script run."""
    scripts = [_plotly(), *(script.encode() for script in embedded())]
    digests = (base64.b64encode(hashlib.sha256(script).digest()).decode() for script in scripts)
    return " ".join(f"'sha256-{digest}'" for digest in digests)


def _plotly() -> bytes:
    return (resources.files("plotly") / "package_data" / "plotly.min.js").read_bytes()
