#!/busybox sh
# The guest's first process. Its root is in memory, and it sees the host's /usr, Node and Ringside read-only.
export PATH=/usr/local/bin:/usr/sbin:/usr/bin
for module in /modules/*; do /busybox insmod "$module"; done
share() { /busybox mkdir -p "$2" && /busybox mount -t 9p -o ro,trans=virtio,cache=loose,msize=512000 "$1" "$2"; }

/busybox mkdir /new
/busybox mount -t tmpfs -o mode=755 root /new
share usr /new/usr
share node /new/opt/node
share ringside /new/opt/ringside
/busybox cp -a /etc /new/etc
for folder in bin sbin lib lib64; do /busybox ln -s "usr/$folder" "/new/$folder"; done
for folder in proc sys dev run root var/lib var/log; do /busybox mkdir -p "/new/$folder"; done
/busybox mkdir -m 1777 /new/tmp /new/var/tmp
/busybox ln -s /run /new/var/run
exec /busybox switch_root /new /bin/sh /opt/ringside/test/rigs/guest/boot.sh
