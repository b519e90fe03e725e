#!/usr/bin/env bash
# Tries `bench --slurm` on a throwaway one-node cluster that listens on loopback only.
# Run it as root on Debian; it installs slurm-wlm, munge and iproute2 if they are missing.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/../.." && pwd)
if ! dpkg -s slurm-wlm munge iproute2 >/dev/null 2>&1; then
  apt-get update -q
  DEBIAN_FRONTEND=noninteractive apt-get install -q -y --no-install-recommends slurm-wlm munge iproute2
fi
"$checkout/packwright" --version

cluster=$(mktemp -d)
chmod 755 "$cluster"
# Set before the trap, so that scancel can never reach another cluster.
export SLURM_CONF=$cluster/slurm.conf
daemons=()
stop_cluster() {
  scancel --me 2>/dev/null || true
  kill "${daemons[@]}" 2>/dev/null || true
  wait
  rm -rf "$cluster"
}
trap stop_cluster EXIT

cat >"$SLURM_CONF" <<CONF
ClusterName=packwright
SlurmctldHost=localhost(127.0.0.1)
SlurmctldPort=26817
SlurmdPort=26818
CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
SlurmUser=root
AuthInfo=socket=$cluster/munge.socket
StateSaveLocation=$cluster/state
SlurmdSpoolDir=$cluster/spool
SlurmctldPidFile=$cluster/slurmctld.pid
SlurmdPidFile=$cluster/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SlurmdParameters=config_overrides
ReturnToService=2
# Fewer tasks than the campaign has runs, so that tasks must share them.
MaxArraySize=5
NodeName=localhost NodeAddr=127.0.0.1 CPUs=1 RealMemory=8000
PartitionName=main Nodes=localhost Default=YES State=UP
CONF
mkdir "$cluster/state" "$cluster/spool"
mungekey --create --keyfile="$cluster/munge.key"
munged --foreground --force --key-file="$cluster/munge.key" --socket="$cluster/munge.socket" \
  --pid-file="$cluster/munged.pid" --seed-file="$cluster/munged.seed" 2>"$cluster/munged.log" &
daemons+=($!)

wait_for() {
  for _ in $(seq 1500); do
    if eval "$1" >/dev/null 2>&1; then return; fi
    sleep 0.2
  done
  tail -n 20 "$cluster"/*.log >&2
  echo "gave up waiting for: $1" >&2
  exit 1
}
wait_for '[ -S "$cluster/munge.socket" ]'
slurmctld -D 2>"$cluster/slurmctld.log" &
daemons+=($!)
slurmd -D -N localhost 2>"$cluster/slurmd.log" &
daemons+=($!)
wait_for '[ "$(sinfo --noheader --format=%T)" = idle ]'

listening=$(ss --no-header --listening --numeric --tcp --udp --processes |
  grep -E "pid=($(IFS='|' && echo "${daemons[*]}"))," | awk '{print $5}')
echo "== The daemons listen on" $listening
if grep -qv '^127\.0\.0\.1:' <<<"$listening"; then
  echo "that is more than loopback" >&2
  exit 1
fi

campaign="$cluster/my campaign"
results() { cat "$campaign"/results*.jsonl; }

echo "== Submitting, and cancelling the job after its first results"
"$checkout/packwright" bench "$checkout/examples/experiment.json" --out "$campaign" --slurm >/dev/null
wait_for '[ "$(results | wc -l)" -ge 3 ]'
scancel --me
wait_for '[ -z "$(squeue --noheader)" ]'
before=$(results | wc -l)

echo "== Resuming after $before runs"
"$checkout/packwright" bench "$campaign" --slurm --wait
planned=$(grep -c '"contender"' "$campaign/campaign.json")
finished=$(results | grep -c '"status": "optimal"')
distinct=$(results | grep -o '"key": "[0-9a-f]*"' | sort -u | wc -l)
echo "$planned runs planned, $finished proven, $distinct distinct"
[ "$before" -lt "$planned" ] && [ "$finished" -eq "$planned" ] && [ "$distinct" -eq "$planned" ]
