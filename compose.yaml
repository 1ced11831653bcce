# Reads POSTGRES_PASSWORD, SECRET, PUBLIC_URL, SMTP_URL and any other setting from .env.
name: matric

x-matric: &matric
  build: .
  env_file:
    - path: .env
      required: false
  environment:
    NODE_ENV: production
    HOST: 0.0.0.0
    PORT: '4000'
    DATABASE_URL: postgres://matric:${POSTGRES_PASSWORD:?use letters and digits}@postgres/matric
    REDIS_URL: redis://redis
    SECRET: ${SECRET:?use at least 32 random characters}
    PUBLIC_URL: ${PUBLIC_URL:?the origin at which people reach the service}
    SMTP_URL: ${SMTP_URL:?as in smtps://user:password@mail.example.edu}
    MAIL_WORKER: 'off'
  depends_on:
    postgres:
      condition: service_healthy
    redis:
      condition: service_healthy
  read_only: true
  cap_drop: [ALL]
  stop_grace_period: 30s
  restart: unless-stopped

services:
  api:
    <<: *matric
    ports:
      - 127.0.0.1:${PORT:-4000}:4000

  worker:
    <<: *matric
    command: worker
    # The image's check asks the API, which a worker doesn't serve.
    healthcheck:
      disable: true

  postgres:
    image: postgres:17
    environment:
      POSTGRES_USER: matric
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?use letters and digits}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, because the server that sets up a new volume answers on the socket only.
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, matric]
      interval: 5s
      retries: 12
    restart: unless-stopped

  redis:
    image: redis:7
    # Redis only coordinates, so it saves nothing.
    command: [redis-server, --save, '']
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s
    restart: unless-stopped

volumes:
  postgres:
