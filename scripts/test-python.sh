#!/usr/bin/env bash
# Checks the Python package: lints it, installs it outside the clone, and tests it there.
# Given a folder that build-release.sh has filled, it checks the six wheels too.
# $PYTHON, by default Debian's, needs pip, setuptools, wheel, flake8, mypy, pytest and NetworkX.
set -euo pipefail
[ $# -eq 0 ] || UDSAT_DIST=$(cd "$1" && pwd)
cd "$(dirname "$0")/../python"
package=$PWD clone=$(dirname "$PWD")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export PYTHONDONTWRITEBYTECODE=1 UDSAT_DIST

"${PYTHON:=/usr/bin/python3}" -m flake8
"$PYTHON" -m mypy --cache-dir /dev/null

cd "$scratch"
# A tree without history, as from an archive, has no commit to show, and needs a repository for the URL.
repository=$clone
if ! commit=$(git -C "$clone" rev-parse --short=12 HEAD 2>/dev/null); then
	repository=$scratch/repository
	git init -q "$repository"
	git -C "$repository" --work-tree "$clone" add -A
	git -C "$repository" -c user.name=udsat -c user.email= commit -qm 'The tree under test'
fi
install() {
	"$PYTHON" -m venv --system-site-packages --without-pip "$1"
	"$1/bin/python" -m pip install --quiet --no-cache-dir --no-index --no-build-isolation --ignore-installed "${@:2}"
	# With no path, there is no Go.
	PATH='' "$1/bin/udsat" --version | grep "udsat.*${commit:0:12}"
	PATH='' "$1/bin/python" -c 'import udsat; assert udsat.solve("IheA@GUAo").value == 5'
}
install from-url "git+file://${repository// /%20}#subdirectory=python"
[ -z "${UDSAT_DIST-}" ] || install from-wheel --find-links "$UDSAT_DIST" udsat
install from-clone "$package"

timeout 300 from-clone/bin/python -m pytest -q -rs -p no:cacheprovider "$package/tests"
