# Kafka, workers, Prometheus and Grafana on one machine:  docker compose up --build --scale worker=3
# Every published port is on loopback.
services:
  kafka:
    # Not 4.3 or 4.4.0, which can lose commit markers at a restart: see docs/operations.md.
    image: apache/kafka:4.1.0
    ports:
      - "127.0.0.1:9092:9092"
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: HOST://:9092,INSIDE://:19092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: HOST://127.0.0.1:9092,INSIDE://kafka:19092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: HOST:PLAINTEXT,INSIDE:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_INTER_BROKER_LISTENER_NAME: INSIDE
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@kafka:9093
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: "1"
      # The workers create the topics, with the size limits that large projects need.
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      # A group that had no worker for a week would otherwise answer the retained requests again.
      KAFKA_OFFSETS_RETENTION_MINUTES: "5256000"
      KAFKA_LOG_DIRS: /var/lib/kafka/data
    restart: unless-stopped
    volumes:
      - kafka:/var/lib/kafka/data

  # It has no container name and publishes no port, so it scales. It waits for Kafka by itself.
  worker:
    build: .
    image: netzplan-worker:1.0.0
    depends_on:
      - kafka
    environment:
      NETZPLAN_BOOTSTRAP_SERVERS: kafka:19092
      NETZPLAN_THREADS: "2"
      NETZPLAN_ORDER_BY: key
    mem_limit: 1536m
    # Bash makes the call itself, so the image needs no HTTP client.
    healthcheck:
      test:
        - CMD
        - bash
        - -c
        - >-
          exec 3<>/dev/tcp/127.0.0.1/$${NETZPLAN_HTTP_PORT:-8080}
          && printf 'GET /health/ready HTTP/1.0\r\n\r\n' >&3
          && read -r _ status _ <&3 && tail -n 1 <&3 && [ "$$status" = 200 ]
      interval: 10s
      timeout: 5s
      start_period: 60s
    restart: unless-stopped
    stop_grace_period: 15s

  prometheus:
    image: prom/prometheus:v3.5.0
    ports:
      - "127.0.0.1:9090:9090"
    volumes:
      - ./deploy/prometheus:/etc/prometheus:ro

  grafana:
    image: grafana/grafana:12.1.0
    depends_on:
      - prometheus
    ports:
      - "127.0.0.1:3000:3000"
    environment:
      GF_AUTH_ANONYMOUS_ENABLED: "true"
      GF_AUTH_ANONYMOUS_ORG_ROLE: Viewer
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/grafana/dashboards/netzplan.json
    volumes:
      - ./deploy/grafana/provisioning:/etc/grafana/provisioning:ro
      - ./deploy/grafana/dashboards:/etc/grafana/dashboards:ro

volumes:
  kafka:
