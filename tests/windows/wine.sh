#!/usr/bin/env bash
# wine.sh VERSION: take the checkout's wheel through journey.py, on that version of Windows's own
# Python under Wine. All is set up in a temporary folder, or in WORKLIFE_WINE if it is to be kept.
set -euo pipefail
project=$(cd "$(dirname "$0")/../.." && pwd)
folder=${WORKLIFE_WINE:-$(mktemp -d)}
export WINEPREFIX=$folder/prefix WINEDEBUG=-all LC_ALL=C.UTF-8
# numpy needs Microsoft's C runtime, which comes with Python. Nothing needs .NET or a browser.
export WINEDLLOVERRIDES="ucrtbase,msvcp140,vcruntime140,vcruntime140_1=n,b;mscoree,mshtml="
WINEDLLOVERRIDES+=";winedbg.exe,winemenubuilder.exe="
unset DISPLAY WAYLAND_DISPLAY PYTHONPATH PYTHONUTF8 PYTHONIOENCODING PYTHONDONTWRITEBYTECODE
python=$WINEPREFIX/drive_c/Python
environment=$WINEPREFIX/drive_c/Environment

# Python under Wine cannot start with a terminal or a file of Linux for its output.
windows() {
    timeout 20m wine "$@" </dev/null 2>&1 | cat
}

set_up() {
    mkdir -p "$folder"
    wine wineboot --init 2>/dev/null
    wine winecfg -v win10
    x86_64-w64-mingw32-gcc -shared "$project/tests/windows/process_prng.c" -ladvapi32 \
        -o "$WINEPREFIX/drive_c/windows/system32/bcryptprimitives.dll"
    micromamba create --quiet --yes --prefix "$python" --platform win-64 \
        --override-channels --channel conda-forge "python=$1" >/dev/null
    cp "$project/tests/windows/sitecustomize.py" "$python/Lib"
    # As a user has it: in an environment, whose python.exe starts the real one as its child.
    windows "$python/python.exe" -m venv --without-pip 'C:\Environment'
    "$project/.venv/bin/uv" pip install --quiet --no-deps --python "$project/.venv/bin/python" \
        --python-platform x86_64-pc-windows-msvc --python-version "$1" \
        --target "$environment/Lib/site-packages" --requirements "$project/requirements.txt" pip
}

clean_up() {
    wineserver --kill 2>/dev/null || true # that of this prefix only
    [ -n "${WORKLIFE_WINE:-}" ] || rm -rf "$folder"
}
trap clean_up EXIT

for program in wine x86_64-w64-mingw32-gcc micromamba; do
    command -v $program >/dev/null || {
        echo "$program is missing. Install micromamba, and on Debian:" >&2
        echo "  apt-get install wine wine64 gcc-mingw-w64-x86-64-win32" >&2
        exit 1
    }
done
[ -d "$environment/Lib/site-packages/pip" ] || set_up "$1"

(cd "$project" && .venv/bin/hatchling build --target wheel --directory "$folder")
windows "$environment/Scripts/python.exe" -m pip install --quiet --no-deps --no-index --no-compile \
    --disable-pip-version-check --force-reinstall "Z:$(echo "$folder"/worklife-*.whl)"
windows "$environment/Scripts/python.exe" "Z:$project/tests/windows/journey.py" |
    tee "$folder/journey.log"
# A program that Wine cannot run to its end may still have the status 0.
grep --quiet '^The journey passed' "$folder/journey.log"
