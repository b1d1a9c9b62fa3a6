#!/usr/bin/env bash
# Counts the graphs on N vertices by Γ, one part for each task of a Slurm job
# array. Submit it from the folder that holds recipes/:
#
#   sbatch --array=0-63 recipes/census.sbatch N 64 DIR [UDSAT-FLAG...]
#
# A task takes the part OFFSET + its index, so that several arrays can cover more
# parts than Slurm allows in one. For parts 1000 to 1999 of 2000:
#
#   sbatch --array=0-999 recipes/census.sbatch --offset 1000 N 2000 DIR
#
# --requeue covers preemption and failed nodes, but not the time limit. Submit
# again, for all tasks or some, to resume those that were stopped.
#SBATCH --job-name=udsat-census
#SBATCH --cpus-per-task=1
#SBATCH --mem=200M
#SBATCH --time=1:00:00
#SBATCH --requeue
#SBATCH --open-mode=append
set -euo pipefail
i=${SLURM_ARRAY_TASK_ID:?submit with --array}
if [ "${1-}" = --offset ]; then
	[[ ${2-} =~ ^[0-9]+$ ]] || { echo "--offset takes a whole number" >&2; exit 2; }
	i=$((i + 10#$2))
	shift 2
fi
exec bash recipes/census-part.sh "${1:?N}" "$i" "${2:?PARTS}" "${3:?DIR}" "${@:4}"
