# Runs as the guest's first process, and then hands over to systemd.
mount -t proc proc /proc
mount -t sysfs sysfs /sys
mount -t devtmpfs dev /dev
mount -t cgroup2 -o nsdelegate cgroup2 /sys/fs/cgroup
mount -t tmpfs -o mode=755 local /usr/local
mkdir /usr/local/bin
ln -s /opt/node/bin/node /usr/local/bin/node
ln -s /opt/ringside/dist/server/cli/main.js /usr/local/bin/ringside
GUEST=/opt/ringside/test/rigs/guest

node $GUEST/probe.js root >/dev/ttyS1

# A container sees a group of its own as the top, with its processes in it.
mkdir /sys/fs/cgroup/container
sh -c 'echo 0 >/sys/fs/cgroup/container/cgroup.procs; exec "$@"' sh unshare --cgroup --mount sh -c "
  umount /sys/fs/cgroup && mount -t cgroup2 cgroup2 /sys/fs/cgroup
  node $GUEST/probe.js container
  mount -o remount,bind,ro /sys/fs/cgroup
  setpriv --reuid=1000 --regid=1000 --clear-groups --no-new-privs node $GUEST/probe.js locked-container" >/dev/ttyS1

cat >/etc/systemd/system/rig.service <<UNIT
[Unit]
Wants=dbus.service systemd-logind.service
After=dbus.service systemd-logind.service
[Service]
ExecStart=/bin/sh $GUEST/with-systemd.sh
StandardOutput=tty
TTYPath=/dev/console
UNIT
exec /usr/lib/systemd/systemd --unit=rig.service
