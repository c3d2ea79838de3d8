# Two replicas on PostgreSQL. Put the variables below in .env, and your teams in settings.yaml.
services:
  bot:
    build: .
    restart: unless-stopped
    stop_grace_period: 30s
    deploy:
      replicas: 2
    depends_on:
      database:
        condition: service_healthy
    environment:
      SPARK_TRIAGE_CONFIG: /etc/spark-triage/settings.yaml
      SPARK_HISTORY_URL: ${SPARK_HISTORY_URL:?}
      SLACK_BOT_TOKEN: ${SLACK_BOT_TOKEN:?}
      SLACK_APP_TOKEN: ${SLACK_APP_TOKEN:?}
      DATABASE_URL: postgres://triage@database/triage
      PGPASSWORD: ${POSTGRES_PASSWORD:?}
    volumes:
      - ./settings.yaml:/etc/spark-triage/settings.yaml:ro

  database:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: triage
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, triage]
      interval: 5s
    volumes:
      - database:/var/lib/postgresql/data

volumes:
  database:
