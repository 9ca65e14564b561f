# A site with one server, one worker, PostgreSQL and Redis. POSTGRES_PASSWORD must be set, to letters and digits.
name: ringside

x-ringside: &ringside
  build:
    context: ..
    dockerfile: deploy/Dockerfile
  init: true
  restart: unless-stopped
  # More than --drain-seconds.
  stop_grace_period: 40s
  # The bots' sandbox makes namespaces and mounts /proc, which Docker forbids by default.
  security_opt:
    - seccomp=unconfined
    - apparmor=unconfined
    - systempaths=unconfined
    - no-new-privileges=true
  cap_drop: [ALL]
  environment:
    RINGSIDE_DATABASE: postgres://ringside:${POSTGRES_PASSWORD:?choose a password for the database}@postgres/ringside
    RINGSIDE_REDIS: redis://redis
  depends_on:
    postgres:
      condition: service_healthy
    redis:
      condition: service_healthy

services:
  server:
    <<: *ringside
    command: [serve, --jobs, "0", --peer-url, "http://server:2567"]
    ports: ["${RINGSIDE_PUBLISH:-127.0.0.1:2567}:2567"]
    healthcheck:
      test:
        [CMD, node, -e, "fetch('http://127.0.0.1:2567/api/ready').then((answer) => process.exit(answer.ok ? 0 : 1))"]

  worker:
    <<: *ringside
    command: [worker]

  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: ringside
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?choose a password for the database}
    volumes: ["database:/var/lib/postgresql/data"]
    healthcheck:
      # While it makes a new database it listens on its socket alone, so ask over TCP.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, ringside]
      interval: 2s
      retries: 30

  redis:
    image: redis:7
    restart: unless-stopped
    command: [redis-server, --save, "", --maxmemory-policy, noeviction]
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 2s
      retries: 30

volumes:
  database:
