# The bot with PostgreSQL. Set DISCORD_TOKEN, SECRET_KEY and POSTGRES_PASSWORD in .env, then: docker compose up -d
services:
  bot:
    build: .
    env_file: .env
    environment:
      DISCORD_TOKEN: ${DISCORD_TOKEN:?set it in .env}
      SECRET_KEY: ${SECRET_KEY:?set it in .env to the output of openssl rand -hex 32}
      DATABASE_URL: postgres://convene@postgres/convene
      # Given apart from the URL, where special characters would need escaping.
      PGPASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes:
      - data:/app/data
    depends_on:
      postgres:
        condition: service_healthy
    init: true
    restart: unless-stopped
    stop_grace_period: 30s

  postgres:
    image: postgres:17-bookworm
    environment:
      POSTGRES_USER: convene
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=convene"]
      interval: 5s
      retries: 12
    restart: unless-stopped

volumes:
  data:
  postgres:
