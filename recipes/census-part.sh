#!/usr/bin/env bash
# Counts part I of PARTS of the graphs on N vertices, into DIR/N-I-of-PARTS.json.
# Further arguments go to udsat; give each choice of them its own DIR.
# Run again after any stop, it goes on from its last checkpoint.
set -euo pipefail
if [ $# -lt 4 ]; then
	echo "usage: $0 N I PARTS DIR [UDSAT-FLAG...]" >&2
	exit 2
fi
n=$1 i=$2 parts=$3 dir=$4
shift 4
if ! [ "$i" -lt "$parts" ]; then
	echo "$0: there is no part $i of $parts; they count from 0" >&2
	exit 2
fi
name=$n-$i-of-$parts

[ -e "$dir/$name.json" ] && exit 0
geng=$(command -v geng || echo nauty-geng)
mkdir -p "$dir"
"$geng" -q "$n" "$i/$parts" | udsat --census --jobs 1 --output "$dir/$name.running" --resume "$@"

# udsat cannot tell a geng that died between two lines from one that finished.
# The shell can, so the part gets its name only here.
mv "$dir/$name.running" "$dir/$name.json"
rm -f "$dir/.$name.running.checkpoint"
