#!/bin/sh
# Compares runs on Slurm with local ones. The argument says whether there is ns-3.
set -eux
ns3=$1

queued() { squeue --noheader --array --format=%i; }

exits() {
    want=$1 got=0
    shift
    "$@" || got=$?
    [ "$got" = "$want" ]
}

# untimed leaves out what says how long a run took.
untimed() { sed 's/ time="[^"]*"//; /simulation_seconds/d' "$1"; }

same() {
    untimed "local.$1" >want
    untimed "slurm.$1" | diff want -
}

# A job is killed as it runs: its target's compiler does that, the first time that shard 2 calls it.
cat >killing-cc <<'END'
#!/bin/sh
if [ "${SLURM_ARRAY_TASK_ID:-}" = 2 ] && mkdir "$WORK/killed"; then
    scancel --signal=KILL --batch "${SLURM_ARRAY_JOB_ID}_2"
    sleep 60
fi
exec cc "$@"
END
chmod +x killing-cc
set -- verify codel --target c --seeds 1-5 --packets 2000 --json
qdc "$@" --junit local.xml >local.json
WORK=$PWD CC=$PWD/killing-cc QDC_CACHE=$PWD/cache qdc "$@" --junit slurm.xml --slurm 3 >slurm.json 2>notes
grep 'no result of shard 2, so it runs again' notes
same json
same xml

# A failure is merged and shrunk as it is here.
qdc show fifo | sed 's/p.arrival < buffer,/p.arrival < 1B,/' >"it's broken.qd"
set -- verify "it's broken.qd" --target p4sim --seeds 1-2 --packets 300
exits 1 qdc "$@" >local.txt
exits 1 qdc "$@" --slurm 2 >slurm.txt
grep 'shrunk to 2 packets' slurm.txt
same txt

# A shard that is always lost is no pass, and its log says why.
printf 'time_ns,length\n0,100\n' >good.csv
exits 3 qdc verify fifo good.csv absent.csv --target p4sim --slurm 2 --junit lost.xml 2>notes
grep 'shard 2 of 2 gave no result in 3 tries' notes
grep 'cannot read absent.csv' notes
grep 'errors="1"' lost.xml

# Nor is a result of another source.
qdc show fifo >edited.qd
exits 2 qdc verify edited.qd good.csv --target p4sim --slurm 1 --sbatch=--hold 2>notes &
until [ -n "$(queued)" ]; do sleep 0.2; done
sed -i 's/overflow/tail/' edited.qd
scontrol release "$(queued)"
wait $!
grep 'ran with other sources' notes

# An interrupt cancels the jobs.
qdc verify fifo --seeds 1-2 --slurm 2 --sbatch=--hold &
until [ -n "$(queued)" ]; do sleep 0.2; done
kill $!
exits 130 wait $!
[ -z "$(queued)" ]

if [ "$ns3" = true ]; then
    set -- sim fifo --set rate=2Mbit/s --duration 1s --seeds 1-3 --fresh --json
    qdc "$@" --junit local.xml >local.json
    qdc "$@" --junit slurm.xml --slurm 2 >slurm.json
    same json
    same xml
fi

[ -z "$(find . -name 'qdc-slurm-*')" ]
