# Workers that scale on consumer lag. It needs KEDA, the image of the Dockerfile, and your broker's address in two places.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: netzplan-worker
spec:
  selector:
    matchLabels:
      app: netzplan-worker
  template:
    metadata:
      labels:
        app: netzplan-worker
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "8080"
    spec:
      # Otherwise a service called netzplan-http would set NETZPLAN_HTTP_PORT to a URL.
      enableServiceLinks: false
      automountServiceAccountToken: false
      terminationGracePeriodSeconds: 15
      containers:
        - name: worker
          image: netzplan-worker:1.0.0
          env:
            - {name: NETZPLAN_BOOTSTRAP_SERVERS, value: "kafka.kafka.svc:9092"}
            - {name: NETZPLAN_THREADS, value: "2"}
            # Use partition for as long as a worker of release 1 is in the group.
            - {name: NETZPLAN_ORDER_BY, value: key}
          # For NETZPLAN_KAFKA_SASL_JAAS_CONFIG, NETZPLAN_SCHEMA_REGISTRY_PASSWORD and the like.
          envFrom:
            - secretRef: {name: netzplan-worker, optional: true}
          ports:
            - {name: http, containerPort: 8080}
          startupProbe:
            httpGet: {path: /health/live, port: http}
            periodSeconds: 2
            failureThreshold: 30
          livenessProbe:
            httpGet: {path: /health/live, port: http}
            timeoutSeconds: 5
          readinessProbe:
            httpGet: {path: /health/ready, port: http}
            timeoutSeconds: 5
          resources:
            requests: {cpu: "2", memory: 1536Mi}
            limits: {memory: 1536Mi}
          securityContext:
            runAsNonRoot: true
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          # The compression libraries unpack their native code here.
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
      volumes:
        - {name: tmp, emptyDir: {}}
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: netzplan-worker
spec:
  scaleTargetRef:
    name: netzplan-worker
  minReplicaCount: 1
  # A worker beyond the number of partitions would be idle.
  maxReplicaCount: 12
  triggers:
    - type: kafka
      metadata:
        bootstrapServers: kafka.kafka.svc:9092
        consumerGroup: netzplan
        topic: netzplan.requests
        lagThreshold: "100"
        offsetResetPolicy: earliest
