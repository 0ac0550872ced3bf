#!/bin/sh
# Print the path of a Python that can run Worklife, or say how to get one.
# With an argument, only that Python is tried.
range=$(sed -n 's/^requires-python = "\(.*\)".*/\1/p' "$(dirname "$0")/../pyproject.toml")
oldest=${range#>=3.}
oldest=${oldest%%,*}
newest=$((${range##*<3.} - 1))

try() {
    # Debian's Python lacks ensurepip, which makes environments, without the package python3-venv.
    "$@" -c "import ensurepip, sys
if not (3, $oldest) <= sys.version_info[:2] <= (3, $newest): sys.exit(1)
sys.stdout.write(sys.executable)" 2>/dev/null && exit 0
}

if [ -n "$*" ]; then
    try "$@"
    lacking="$* is not one"
else
    try python3
    try python
    minor=$newest
    while [ "$minor" -ge "$oldest" ]; do
        try "python3.$minor"
        try py "-3.$minor"
        for python in "${PYENV_ROOT:-$HOME/.pyenv}/versions/3.$minor".*/bin/python; do
            try "$python"
        done
        try "$(uv python find --system --no-project "3.$minor" 2>/dev/null)"
        minor=$((minor - 1))
    done
    lacking="none was found"
fi
cat >&2 <<END
Worklife needs Python 3.$oldest to 3.$newest with its module venv, and $lacking.
Install uv (https://docs.astral.sh/uv/), run \`uv python install 3.$newest\`, and run make again.
Or name one that you have: make build PYTHON=/path/to/python3.$newest
END
exit 1
