# Runs as a service of the guest, and switches it off at the end.
PROBE='/usr/local/bin/node /opt/ringside/test/rigs/guest/probe.js'
run() { systemd-run --quiet --wait --pipe "$@" </dev/null | cat >/dev/ttyS1; }
report() { echo "{\"name\":\"$1\",\"text\":\"$(tr -d '\\"' | tr '\n' ' ')\"}" >/dev/ttyS1; }

# A login would not wait for this as long as an emulated machine takes.
systemctl start user@1000
run --property=User=player --property=PAMName=login $PROBE login

cp /opt/ringside/deploy/ringside.service /etc/systemd/system/
sed "s|^ExecStart=.*|Type=oneshot\nExecStart=$PROBE unit\nStandardOutput=file:/dev/ttyS1|; /^Restart=/d" \
  /etc/systemd/system/ringside.service >/etc/systemd/system/probe.service
systemctl daemon-reload
systemctl start probe
systemd-run --quiet --scope $PROBE root-login >/dev/ttyS1
run --property=User=player $PROBE undelegated

systemctl start ringside
for attempt in $(seq 120); do
  curl --silent --show-error --fail --max-time 60 http://127.0.0.1:2567/api/ready && ready=yes && break
  systemctl is-active --quiet ringside || break
  sleep 5
done
[ "$ready" ] && cat "/proc/$(systemctl show --property=MainPID --value ringside)/cgroup" | report served
systemctl stop ringside
{ systemctl show --property=Result ringside; journalctl --unit=ringside --output=cat; } | report stopped
systemd-analyze verify --man=no /etc/systemd/system/ringside.service 2>&1 | report verify

echo o >/proc/sysrq-trigger
