# Tincture with PostgreSQL, an S3 server and HTTPS. Settings come from deploy/.env; see docs/operating/install.md.
name: tincture

services:
  app:
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    init: true
    restart: unless-stopped
    stop_grace_period: 30s
    env_file: .env
    environment:
      APP_URL: ${APP_URL:?Set the address of the studio, such as https://studio.example.com}
      AUTH_SECRET: ${AUTH_SECRET:?Generate one with openssl rand -hex 32}
      DATABASE_URL: postgresql://tincture:${POSTGRES_PASSWORD:?Generate one with openssl rand -hex 32}@postgres/tincture
      S3_BUCKET: tincture
      S3_ENDPOINT: http://s3:7070
      AWS_ACCESS_KEY_ID: tincture
      AWS_SECRET_ACCESS_KEY: ${S3_SECRET:?Generate one with openssl rand -hex 32}
      TRUSTED_PROXIES: ${TRUSTED_PROXIES:-1}
    volumes:
      - app:/data
    depends_on:
      postgres:
        condition: service_healthy
      s3:
        condition: service_started

  postgres:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: tincture
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      # Over TCP, because the image's first run answers on its socket before it is ready.
      test: pg_isready --host=127.0.0.1 --username=tincture
      interval: 3s
      retries: 20

  s3:
    image: versity/versitygw:v1.8.0
    restart: unless-stopped
    # To this server, a bucket is a folder.
    entrypoint: ["sh", "-c", "mkdir -p /data/tincture && exec versitygw --port :7070 posix /data"]
    environment:
      ROOT_ACCESS_KEY: tincture
      ROOT_SECRET_KEY: ${S3_SECRET:?}
    volumes:
      - s3:/data

  caddy:
    image: caddy:2
    restart: unless-stopped
    environment:
      TINCTURE_UPSTREAM: app:3000
      ACME_EMAIL: ${ACME_EMAIL:-}
      CDN_RANGES: ${CDN_RANGES:-}
    ports:
      - 80:80
      - 443:443
      - 443:443/udp
    volumes:
      - ./Caddyfile:/etc/caddy/Caddyfile:ro
      - caddy:/data
    depends_on:
      - app

volumes:
  app:
  postgres:
  s3:
  caddy:
