# Untested: see docs/deploying.md. The first-run link is in `docker compose logs rolecall`.
services:
  rolecall:
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    ports:
      - 127.0.0.1:3000:3000
    environment:
      DATABASE_URL: postgres://rolecall:${POSTGRES_PASSWORD:?letters and digits only}@postgres/rolecall
      ROLECALL_SECRET_KEY: ${ROLECALL_SECRET_KEY:?32 or more random characters}
      ROLECALL_PUBLIC_URL: ${ROLECALL_PUBLIC_URL:-http://localhost:3000}
      ROLECALL_SMTP_URL: ${ROLECALL_SMTP_URL:-}
      ROLECALL_MAIL_FROM: ${ROLECALL_MAIL_FROM:-}
    depends_on:
      postgres:
        condition: service_healthy
    stop_grace_period: 30s
    restart: unless-stopped

  postgres:
    image: postgres:15
    environment:
      POSTGRES_USER: rolecall
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      test: pg_isready --host 127.0.0.1 --username rolecall
      interval: 2s
      retries: 30
    restart: unless-stopped

volumes:
  postgres:
