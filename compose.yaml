# Querymark with two PostgreSQL containers. docs/operators.md has the steps.
services:
  querymark:
    build: .
    init: true
    restart: unless-stopped
    stop_grace_period: 45s
    ports:
      - 127.0.0.1:8080:8080
    environment:
      QUERYMARK_RECORDS_URL: jdbc:postgresql://records:5432/querymark
      QUERYMARK_RECORDS_USER: querymark
      QUERYMARK_RECORDS_PASSWORD: ${RECORDS_PASSWORD:?Set it in .env}
      QUERYMARK_SANDBOX_URL: jdbc:postgresql://sandbox:5432/postgres
      QUERYMARK_SANDBOX_USER: querymark_sandbox
      QUERYMARK_SANDBOX_PASSWORD: ${SANDBOX_PASSWORD:?Set it in .env}
      QUERYMARK_BEHIND_PROXY: ${QUERYMARK_BEHIND_PROXY:-false}
      QUERYMARK_METRICS_TOKEN: ${QUERYMARK_METRICS_TOKEN:-}
      QUERYMARK_OIDC_ISSUER: ${QUERYMARK_OIDC_ISSUER:-}
      QUERYMARK_OIDC_CLIENT_ID: ${QUERYMARK_OIDC_CLIENT_ID:-}
      QUERYMARK_OIDC_CLIENT_SECRET: ${QUERYMARK_OIDC_CLIENT_SECRET:-}
      QUERYMARK_OIDC_NAME: ${QUERYMARK_OIDC_NAME:-}
      QUERYMARK_OIDC_USERNAME_CLAIM: ${QUERYMARK_OIDC_USERNAME_CLAIM:-}
      QUERYMARK_OIDC_ONLY: ${QUERYMARK_OIDC_ONLY:-}
    volumes:
      - logs:/data
    networks: [default, records, sandbox]
    depends_on: [records, sandbox]

  records:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_PASSWORD: ${RECORDS_PASSWORD}
    configs:
      - source: records-role
        target: /docker-entrypoint-initdb.d/role.sql
    volumes:
      - records:/var/lib/postgresql
    networks: [records]

  # It holds nothing of value, and starts empty each time.
  sandbox:
    image: postgres:18
    restart: unless-stopped
    command: postgres -c fsync=off -c full_page_writes=off -c max_wal_size=128MB -c log_min_messages=fatal
    environment:
      POSTGRES_PASSWORD: ${SANDBOX_PASSWORD}
      POSTGRES_DB: querymark_template
      POSTGRES_INITDB_ARGS: --encoding=UTF8 --no-locale --locale-provider=builtin --builtin-locale=C.UTF-8
    configs:
      - source: sandbox-setup
        target: /docker-entrypoint-initdb.d/1-sandbox.sql
      - source: sandbox-role
        target: /docker-entrypoint-initdb.d/2-role.sql
    tmpfs:
      - /var/lib/postgresql
    ulimits:
      data: 335544320
    networks: [sandbox]

# Each password passes from the superuser, who is left without one, to Querymark's own role.
configs:
  records-role:
    content: |
      \getenv password POSTGRES_PASSWORD
      CREATE ROLE querymark LOGIN PASSWORD :'password';
      CREATE DATABASE querymark OWNER querymark;
      ALTER ROLE postgres PASSWORD NULL;
  sandbox-setup:
    file: sql/sandbox.sql
  sandbox-role:
    content: |
      \getenv password POSTGRES_PASSWORD
      ALTER ROLE querymark_sandbox PASSWORD :'password';
      ALTER ROLE postgres PASSWORD NULL;

networks:
  records:
    internal: true
  sandbox:
    internal: true

volumes:
  logs:
  records:
