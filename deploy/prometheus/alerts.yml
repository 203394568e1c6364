groups:
  - name: netzplan
    rules:
      - alert: NetzplanNoWorkerReady
        expr: sum(netzplan_ready) == 0 or absent(netzplan_ready)
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: No worker can take requests. Their /health/ready and their logs say why.
      - alert: NetzplanWorkerNotReady
        expr: netzplan_ready == 0
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: A worker is not ready. Its /health/ready says why.
      - alert: NetzplanPartitionStalled
        expr: netzplan_stalled_partitions > 0
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: A partition has work waiting and makes no progress. The worker's log names it and the likely cause.
      - alert: NetzplanStalled
        expr: netzplan_consumer_lag > 0 and on (job, instance) sum by (job, instance) (rate(netzplan_requests_total[5m])) == 0
        for: 15m
        labels: {severity: critical}
        annotations:
          summary: A worker has had requests and committed no event for longer than the default cap on a time limit.
      - alert: NetzplanLagGrows
        expr: sum(netzplan_consumer_lag) > 1000 and sum(deriv(netzplan_consumer_lag[10m])) > 0
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: Requests arrive faster than they are solved. Add workers or threads.
      - alert: NetzplanTransactionsAbort
        expr: increase(netzplan_transactions_aborted_total[5m]) > 10
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: Transactions keep failing. The log of the worker has the cause.
      - alert: NetzplanDeadLetters
        expr: increase(netzplan_dead_letters_total[15m]) > 0
        labels: {severity: warning}
        annotations:
          summary: Records went to the dead-letter topic. Their header netzplan.error says why.
      - alert: NetzplanSolverFailed
        expr: increase(netzplan_solver_failures_total[15m]) > 0
        labels: {severity: warning}
        annotations:
          summary: The solver failed on a request, which is in the dead-letter topic.
      - alert: NetzplanRegistryDown
        expr: increase(netzplan_registry_errors_total[2m]) > 0
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: Requests are waiting for the schema registry.
