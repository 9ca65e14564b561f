# Runs as the guest's first process, and switches it off at the end.
node $GUEST/probe.js root >/dev/ttyS1

# A container sees a group of its own as the top, with its processes in it.
mkdir /sys/fs/cgroup/container
sh -c 'echo 0 >/sys/fs/cgroup/container/cgroup.procs; exec "$@"' sh unshare --cgroup --mount sh -c "
  umount /sys/fs/cgroup && mount -t cgroup2 cgroup2 /sys/fs/cgroup
  node $GUEST/probe.js container
  mount -o remount,bind,ro /sys/fs/cgroup
  setpriv --reuid=1000 --regid=1000 --clear-groups --no-new-privs node $GUEST/probe.js locked-container" >/dev/ttyS1

echo o >/proc/sysrq-trigger
sleep 600
