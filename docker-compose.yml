# Two replicas behind nginx, at http://127.0.0.1:8080/pitchline/
# The user is `pitchline`. The password is GATEWAY_PASSWORD, or else one that the gateway makes and prints.
name: pitchline

x-hardened: &hardened
  read_only: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  tmpfs: ["/tmp:size=64m,mode=1777"]
  restart: unless-stopped
  # Longer than PITCHLINE_SHUTDOWN_TIMEOUT.
  stop_grace_period: 30s
  logging:
    driver: local

services:
  pitchline:
    <<: *hardened
    build: .
    environment:
      PITCHLINE_ROOT_PATH: /pitchline
      # Only the gateway shares the internal network, and it replaces the caller's forwarded headers.
      PITCHLINE_TRUSTED_PROXIES: "*"
      PITCHLINE_CORS_ORIGINS: &origins "" # Such as https://plm.example.com. The gateway takes the same list.
    networks: [internal]
    deploy:
      replicas: 2
      resources:
        limits: { cpus: "1", memory: 256M, pids: 128 }

  gateway:
    <<: *hardened
    image: nginxinc/nginx-unprivileged:1.28-alpine
    entrypoint: [sh, /etc/pitchline/start.sh]
    environment:
      GATEWAY_PASSWORD: ${GATEWAY_PASSWORD:-}
      PITCHLINE_CORS_ORIGINS: *origins
    volumes: ["./deploy/nginx:/etc/pitchline:ro,z"]
    ports: ["127.0.0.1:${GATEWAY_PORT:-8080}:8080"]
    networks: [default, internal]
    depends_on:
      # nginx looks the replicas up once, so it restarts when they are replaced.
      pitchline: { condition: service_healthy, restart: true }
    healthcheck:
      test: [CMD, wget, -q, -Y, "off", -O, /dev/null, "http://127.0.0.1:8080/pitchline/healthz"]
      interval: 10s
      timeout: 3s
    deploy:
      resources:
        limits: { cpus: "1", memory: 128M, pids: 64 }

networks:
  internal:
    internal: true
