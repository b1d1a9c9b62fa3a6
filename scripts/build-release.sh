#!/usr/bin/env bash
# Builds static binaries of udsat into dist/, or into $DIST, with a Python wheel
# for each and their checksums. Arguments such as linux/amd64 choose the targets;
# the default is all six. The wheels need pip in $PYTHON, or in python3;
# --no-wheels, as the first argument, leaves them out. $CROSS_GCFLAGS goes to the
# compiler for every target but this machine's own.
set -euo pipefail
mkdir -p "${DIST:=$(dirname "$0")/../dist}"
dist=$(cd "$DIST" && pwd)
cd "$(dirname "$0")/.."

# A static binary runs with any C library. Go 1.26 needs macOS 12.
platform_tag() {
	case $1 in
	linux/amd64) echo manylinux2014_x86_64.manylinux_2_17_x86_64.musllinux_1_1_x86_64 ;;
	linux/arm64) echo manylinux2014_aarch64.manylinux_2_17_aarch64.musllinux_1_1_aarch64 ;;
	darwin/amd64) echo macosx_12_0_x86_64 ;;
	darwin/arm64) echo macosx_12_0_arm64 ;;
	windows/amd64) echo win_amd64 ;;
	windows/arm64) echo win_arm64 ;;
	*) echo "$0: no wheel is known for $1; pass --no-wheels" >&2; return 2 ;;
	esac
}

pip=("${PYTHON:=python3}" -m pip wheel --quiet --no-deps --wheel-dir "$dist")
if [ "${1-}" = --no-wheels ]; then
	pip=()
	shift
elif "$PYTHON" -c 'import setuptools, wheel' 2>/dev/null; then
	pip+=(--no-build-isolation --no-index)
fi

# As in python/setup.py, which builds the binary when pip installs from source.
commit='' buildvcs=false
if [ -e .git ] && commit=$(git rev-parse HEAD); then
	commit=${commit:0:12} buildvcs=auto
	[ -z "$(git status --porcelain)" ] || commit+=+dirty
fi

[ $# -gt 0 ] || set -- {linux,darwin,windows}/{amd64,arm64}
for target; do
	os=${target%/*} arch=${target#*/}
	binary=$dist/udsat-$os-$arch
	[ "$os" = windows ] && binary+=.exe
	gcflags=all=-dwarf=false
	[ "$target" = "$(go env GOHOSTOS)/$(go env GOHOSTARCH)" ] || gcflags+=" ${CROSS_GCFLAGS-}"
	CGO_ENABLED=0 GOOS=$os GOARCH=$arch go build -trimpath -buildvcs=$buildvcs -gcflags="$gcflags" \
		-ldflags="-s -w -X main.linkedCommit=$commit" -o "$binary" ./cmd/udsat
	echo "$binary"
	if [ ${#pip[@]} -gt 0 ]; then
		tag=$(platform_tag "$target")
		rm -f "$dist"/udsat-*-"$tag".whl
		UDSAT_WHEEL_BINARY=$binary UDSAT_WHEEL_PLATFORM=$tag "${pip[@]}" ./python
		ls "$dist"/udsat-*-"$tag".whl
	fi
done

cd "$dist"
if command -v sha256sum >/dev/null; then sha256sum udsat-*; else shasum -a 256 udsat-*; fi >SHA256SUMS
