#!/usr/bin/env bash
# Grades a class on a real one-node Slurm, in a private network namespace that has only loopback.
# Usage: slurm_test.sh ALGOGRADE. Exits 77, CTest's "skipped" here, where that cannot be set up.
set -euo pipefail
program=$(realpath "$1")
here=$(dirname "$(realpath "$0")")
PATH=$PATH:/usr/sbin:/sbin

skip() {
  echo "Skipped: $*"
  [[ ${ALGOGRADE_EXPECTED_SKIPS:-slurm} == *slurm* ]] || exit 1
  exit 77
}

if [[ ${2:-} != inside ]]; then
  for tool in munged slurmctld slurmd sbatch ip; do
    command -v "$tool" >/dev/null || skip "$tool is not installed"
  done
  reason=$(unshare --net ip link set lo up 2>&1) ||
    skip "slurmd needs root in a network namespace of its own: $reason"
  exec unshare --net "$0" "$program" inside
fi

work=$(mktemp -d)
daemons=()
finish() {
  local status=$? i
  ((status == 0)) || tail -n 20 "$work"/*.log "$work"/course*/on\ slurm/slurm/*.log || true
  if ((status != 0 && ${#daemons[@]} == 3)); then timeout 10 scancel --me || true; fi
  for ((i = ${#daemons[@]} - 1; i >= 0; i--)); do
    kill "${daemons[i]}" 2>/dev/null || true
    wait "${daemons[i]}" || true
  done
  rm -rf "$work"
}
trap finish EXIT

await() {
  local deadline=$((SECONDS + 240))
  until "$@"; do
    ((SECONDS < deadline)) || { echo "Gave up waiting for: $*" && exit 1; }
    sleep 0.2
  done
}
node_is_idle() { [[ $(sinfo --noheader --format=%T 2>/dev/null) == idle ]]; }
queue_is_empty() { [[ -z $(squeue --noheader) ]]; }

start_slurm() {
  ip link set lo up
  ip address add 127.0.0.2/8 dev lo # getaddrinfo does not count 127.0.0.1 as having IPv4
  chmod 755 "$work"
  (umask 077 && head -c 128 /dev/urandom >"$work/munge.key")
  mkdir "$work/state" "$work/spool"
  export SLURM_CONF=$work/slurm.conf
  sed -e "s|@WORK@|$work|" -e "s|@HOST@|$(hostname -s)|" "$here/slurm.conf" >"$SLURM_CONF"
  munged --foreground --socket="$work/munge.socket" --key-file="$work/munge.key" \
    --pid-file="$work/munged.pid" --seed-file="$work/munged.seed" &>"$work/munged.log" &
  daemons+=($!)
  await test -S "$work/munge.socket"
  slurmctld -D &>"$work/slurmctld.log" &
  daemons+=($!)
  slurmd -D -N node &>"$work/slurmd.log" &
  daemons+=($!)
  await node_is_idle
}

start_slurm
mkdir -p "$work/course's files/class"/s00{1,2,3,4}
cd "$work/course's files"
cp "$here/quick.yaml" .
cp "$here/../../problems/wis/samples/table_function.py" class/s001/wis.py
cp "$here/../../problems/wis/samples/alternate_slices.py" class/s002/wis.py
cp class/s001/wis.py class/s004/WIS.py
printf 'student,score,reason\ns003,2,marked by hand\n' >exceptions.csv
seed="hush-hush \$1, 'quoted'"
batch=("$program" batch class --problem quick.yaml --exceptions exceptions.csv --seed "$seed")

"${batch[@]}" --out plain
"${batch[@]}" --out "on slurm" --slurm 2 --sbatch=--time=5
scontrol show job >jobs.txt
await queue_is_empty

grep -q ArrayTaskId jobs.txt
grep -q 'Dependency=afterany' jobs.txt
if grep -r hush-hush jobs.txt "on slurm/slurm"; then
  echo "The seed shows in a job's description, script or log."
  exit 1
fi
grep -qF "$seed" "on slurm/reports/s002.json"
grep -qx s003,2,10,0 plain/grades.csv
diff plain/grades.csv "on slurm/grades.csv"
echo "Slurm gave the plain run's grades."
