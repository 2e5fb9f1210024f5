#!/bin/sh
# Starts a Slurm of one node, and runs a command beside it. It checks nobody's identity, so it must have a
# network of its own, and its daemons end only with their PID namespace.
set -eu

hostname node
ip link set lo up
# The resolver gives no IPv4 address to a host that has only 127.0.0.1.
ip address add 127.0.0.2/8 dev lo

mkdir -p cluster/state cluster/spool
export SLURM_CONF="$PWD/cluster/slurm.conf"
cat >"$SLURM_CONF" <<END
ClusterName=test
SlurmctldHost=node(127.0.0.1)
AuthType=auth/none
CredType=cred/none
MpiDefault=none
MailProg=/bin/true
ProctrackType=proctrack/pgid
TaskPlugin=task/none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0
SlurmdParameters=config_overrides
StateSaveLocation=$PWD/cluster/state
SlurmdSpoolDir=$PWD/cluster/spool
SlurmctldPidFile=$PWD/cluster/slurmctld.pid
SlurmdPidFile=$PWD/cluster/slurmd.pid
SlurmctldLogFile=$PWD/cluster/slurmctld.log
SlurmdLogFile=$PWD/cluster/slurmd.log
NodeName=node NodeAddr=127.0.0.1 CPUs=2
PartitionName=all Nodes=node Default=YES
END
slurmctld
slurmd
until [ "$(sinfo --noheader --format=%T)" = idle ]; do sleep 0.5; done
"$@"
