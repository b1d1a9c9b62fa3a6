#!/usr/bin/env bash
# Searches one hard graph, one subtree for each task of a Slurm job array:
#
#   sbatch --array=0-63 recipes/subtree.sbatch GRAPH 64 DIR [UDSAT-FLAG...]
#
# A task takes the subtree OFFSET + its index, so that several arrays can cover
# more subtrees than Slurm allows in one. For subtrees 1000 to 1999 of 2000:
#
#   sbatch --array=0-999 recipes/subtree.sbatch --offset 1000 GRAPH 2000 DIR
#
# --requeue covers preemption and failed nodes, but not the time limit. Submit
# again to redo the subtrees that were stopped; the finished are kept.
#SBATCH --job-name=udsat-subtree
#SBATCH --cpus-per-task=1
#SBATCH --mem=2G
#SBATCH --time=24:00:00
#SBATCH --requeue
#SBATCH --open-mode=append
set -euo pipefail
i=${SLURM_ARRAY_TASK_ID:?submit with --array}
if [ "${1-}" = --offset ]; then
	[[ ${2-} =~ ^[0-9]+$ ]] || { echo "--offset takes a whole number" >&2; exit 2; }
	i=$((i + 10#$2))
	shift 2
fi
graph=${1:?GRAPH} parts=${2:?PARTS} dir=${3:?DIR}
shift 3

mkdir -p "$dir"
exec udsat "$graph" --subtree "$i/$parts" --jobs "${SLURM_CPUS_PER_TASK:-1}" \
	--output "$dir/$i-of-$parts.json" --resume "$@"
