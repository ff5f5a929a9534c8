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
      # A proxy on the host arrives from the gateway of this project's network, not from 127.0.0.1.
      ROLECALL_TRUSTED_PROXIES: ${ROLECALL_TRUSTED_PROXIES:-}
      ROLECALL_COOKIE_DOMAIN: ${ROLECALL_COOKIE_DOMAIN:-}
      ROLECALL_REQUIRE_SECOND_FACTOR: ${ROLECALL_REQUIRE_SECOND_FACTOR:-}
      ROLECALL_CLIENT_REGISTRATION: ${ROLECALL_CLIENT_REGISTRATION:-}
      ROLECALL_BRAND_NAME: ${ROLECALL_BRAND_NAME:-}
      # A path within the container: mount the file.
      ROLECALL_BRAND_LOGO: ${ROLECALL_BRAND_LOGO:-}
      ROLECALL_BRAND_COLOR: ${ROLECALL_BRAND_COLOR:-}
      ROLECALL_BRAND_URL: ${ROLECALL_BRAND_URL:-}
      ROLECALL_CORS_ORIGINS: ${ROLECALL_CORS_ORIGINS:-}
      ROLECALL_OUTBOUND_ALLOW: ${ROLECALL_OUTBOUND_ALLOW:-}
      ROLECALL_SIGN_UP: ${ROLECALL_SIGN_UP:-}
      ROLECALL_APP_CREATION: ${ROLECALL_APP_CREATION:-}
      ROLECALL_PASSWORD_MIN_LENGTH: ${ROLECALL_PASSWORD_MIN_LENGTH:-}
      ROLECALL_ACCESS_TTL: ${ROLECALL_ACCESS_TTL:-}
      ROLECALL_REFRESH_TTL: ${ROLECALL_REFRESH_TTL:-}
      ROLECALL_REFRESH_GRACE: ${ROLECALL_REFRESH_GRACE:-}
      ROLECALL_INVITE_TTL: ${ROLECALL_INVITE_TTL:-}
      ROLECALL_RESET_TTL: ${ROLECALL_RESET_TTL:-}
      ROLECALL_SETUP_TTL: ${ROLECALL_SETUP_TTL:-}
      ROLECALL_CACHE_TTL: ${ROLECALL_CACHE_TTL:-}
      ROLECALL_FILTER_MAX_UIDS: ${ROLECALL_FILTER_MAX_UIDS:-}
      ROLECALL_METRICS_LISTEN: ${ROLECALL_METRICS_LISTEN:-}
      ROLECALL_LOG_LEVEL: ${ROLECALL_LOG_LEVEL:-}
      ROLECALL_LOG_FORMAT: ${ROLECALL_LOG_FORMAT:-}
      JWT_SECRET: ${JWT_SECRET:-}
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
