#!/bin/sh
# Factors a file in a Slurm job array, one shard to a task. Flags after the file go to `polyfactor batch`.
#
#   sbatch batch.sbatch many.txt --over "GF(7)"
#   polyfactor merge many.txt.part-*.jsonl > answers.jsonl      # once every task has ended
#
# If a task is killed or runs out of time, submit the same array again: each task goes on from its last row.
#
#SBATCH --job-name=polyfactor
#SBATCH --array=0-3
#SBATCH --cpus-per-task=1
#SBATCH --mem-per-cpu=2G
#SBATCH --time=01:00:00
#SBATCH --output=polyfactor-%A-%a.log
set -eu

input=${1:?give the file of polynomials}
shift
exec polyfactor batch "$input" --shard auto --jobs "${SLURM_CPUS_PER_TASK:-1}" \
  --output "$input.part-$SLURM_ARRAY_TASK_ID.jsonl" "$@"
