"""The project as dbt parses it."""

import json
import os
import subprocess
import sys

from support.shared import PROJECT


def parse(output):
    command = [sys.executable, "-c", "from dbt.cli.main import cli; cli()", "parse", "--quiet"]
    environment = os.environ | {"WORKLIFE_OUTPUT": str(output)}
    subprocess.run(command, cwd=PROJECT, env=environment, check=True)
    return json.loads((output / "work" / "target" / "manifest.json").read_text("utf-8"))
