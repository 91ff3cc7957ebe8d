# Two instances behind nginx, on one machine. docs/operations.md says what to prepare.
name: petfolio

x-instance: &instance
  image: petfolio
  pull_policy: never
  restart: unless-stopped
  # Longer than SHUTDOWN_TIMEOUT_SECONDS.
  stop_grace_period: 30s
  environment:
    APP_URL: ${APP_URL:?}
    CORS_ORIGINS: ${CORS_ORIGINS:?}
    SMTP_URL: ${SMTP_URL:?}
    DATABASE_URL: mysql://petfolio:${DATABASE_PASSWORD:?}@mariadb:3306/petfolio
    REDIS_URL: redis://redis:6379
    AMQP_URL: amqp://petfolio:${AMQP_PASSWORD:?}@rabbitmq:5672
    TRUSTED_PROXIES: 172.28.0.10
    JWT_PRIVATE_KEY_FILE: /run/secrets/jwt.pem
    METRICS_TOKEN_FILE: /run/secrets/metrics-token
  secrets: [jwt.pem, metrics-token]
  depends_on:
    mariadb: { condition: service_healthy }

services:
  nginx:
    image: nginx:stable
    restart: unless-stopped
    ports: ['80:80', '443:443']
    volumes: ['./nginx.conf:/etc/nginx/nginx.conf:ro']
    secrets: [tls.crt, tls.key]
    networks: { default: { ipv4_address: 172.28.0.10 } }

  # nginx looks a name up only once, so the instances keep their addresses when they are replaced.
  petfolio-1:
    <<: *instance
    networks: { default: { ipv4_address: 172.28.0.11 } }
  petfolio-2:
    <<: *instance
    networks: { default: { ipv4_address: 172.28.0.12 } }

  mariadb:
    image: mariadb:10.11
    restart: unless-stopped
    environment:
      MARIADB_DATABASE: petfolio
      MARIADB_USER: petfolio
      MARIADB_PASSWORD: ${DATABASE_PASSWORD:?}
      MARIADB_ROOT_PASSWORD: ${DATABASE_ROOT_PASSWORD:?}
    ports: ['127.0.0.1:3306:3306']
    volumes: ['mariadb:/var/lib/mysql']
    healthcheck:
      test: [CMD, healthcheck.sh, --connect, --innodb_initialized]
      interval: 5s
      start_period: 60s

  # It holds nothing that cannot be made again.
  redis:
    image: redis:7
    restart: unless-stopped
    command: [--save, '', --maxmemory, 256mb, --maxmemory-policy, allkeys-lru]

  rabbitmq:
    image: rabbitmq:3
    restart: unless-stopped
    # Its data is kept under its host name.
    hostname: rabbitmq
    environment:
      RABBITMQ_DEFAULT_USER: petfolio
      RABBITMQ_DEFAULT_PASS: ${AMQP_PASSWORD:?}
    volumes: ['rabbitmq:/var/lib/rabbitmq']

networks:
  default:
    ipam:
      config: [{ subnet: 172.28.0.0/24, ip_range: 172.28.0.128/25 }]

volumes:
  mariadb:
  rabbitmq:

secrets:
  jwt.pem: { file: secrets/jwt.pem }
  metrics-token: { file: secrets/metrics-token }
  tls.crt: { file: secrets/tls.crt }
  tls.key: { file: secrets/tls.key }
