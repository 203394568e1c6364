# promtool test rules deploy/prometheus/alerts.test.yml
# Each alert stays silent on the first series and fires on the second.
rule_files: [alerts.yml]

tests:
  - interval: 1m
    input_series:
      - {series: netzplan_ready, values: 1+0x40}
    promql_expr_test:
      - expr: count(ALERTS{alertname="NetzplanNoWorkerReady", alertstate="firing"}) or vector(0)
        eval_time: 30m
        exp_samples: [{value: 0}]
  - interval: 1m
    input_series:
      - {series: netzplan_ready, values: 0+0x40}
    promql_expr_test:
      - expr: count(ALERTS{alertname="NetzplanNoWorkerReady", alertstate="firing"}) or vector(0)
        eval_time: 30m
        exp_samples: [{value: 1}]
  - interval: 1m
    input_series:
      - {series: netzplan_ready, values: 1+0x40}
    promql_expr_test:
      - expr: count(ALERTS{alertname="NetzplanWorkerNotReady", alertstate="firing"}) or vector(0)
        eval_time: 30m
        exp_samples: [{value: 0}]
  - interval: 1m
    input_series:
      - {series: netzplan_ready, values: 0+0x40}
    promql_expr_test:
      - expr: count(ALERTS{alertname="NetzplanWorkerNotReady", alertstate="firing"}) or vector(0)
        eval_time: 30m
        exp_samples: [{value: 1}]
  - interval: 1m
    input_series:
      - {series: netzplan_stalled_partitions, values: 0+0x40}
    promql_expr_test:
      - expr: count(ALERTS{alertname="NetzplanPartitionStalled", alertstate="firing"}) or vector(0)
        eval_time: 2m
        exp_samples: [{value: 0}]
  - interval: 1m
    input_series:
      - {series: netzplan_stalled_partitions, values: 1+0x40}
    promql_expr_test:
      - expr: count(ALERTS{alertname="NetzplanPartitionStalled", alertstate="firing"}) or vector(0)
        eval_time: 2m
        exp_samples: [{value: 1}]
  - interval: 1m
    input_series:
      - {series: netzplan_consumer_lag, values: 0+0x40}
      - {series: netzplan_requests_total, values: 7+0x40}
    promql_expr_test:
      - expr: count(ALERTS{alertname="NetzplanStalled", alertstate="firing"}) or vector(0)
        eval_time: 30m
        exp_samples: [{value: 0}]
  - interval: 1m
    input_series:
      - {series: netzplan_consumer_lag, values: 3+0x40}
      - {series: netzplan_requests_total, values: 7+0x40}
    promql_expr_test:
      - expr: count(ALERTS{alertname="NetzplanStalled", alertstate="firing"}) or vector(0)
        eval_time: 30m
        exp_samples: [{value: 1}]
  - interval: 1m
    input_series:
      - {series: netzplan_consumer_lag, values: 9000-100x40}
    promql_expr_test:
      - expr: count(ALERTS{alertname="NetzplanLagGrows", alertstate="firing"}) or vector(0)
        eval_time: 30m
        exp_samples: [{value: 0}]
  - interval: 1m
    input_series:
      - {series: netzplan_consumer_lag, values: 1000+100x40}
    promql_expr_test:
      - expr: count(ALERTS{alertname="NetzplanLagGrows", alertstate="firing"}) or vector(0)
        eval_time: 30m
        exp_samples: [{value: 1}]
  - interval: 1m
    input_series:
      - {series: netzplan_transactions_aborted_total, values: 0+1x40}
    promql_expr_test:
      - expr: count(ALERTS{alertname="NetzplanTransactionsAbort", alertstate="firing"}) or vector(0)
        eval_time: 30m
        exp_samples: [{value: 0}]
  - interval: 1m
    input_series:
      - {series: netzplan_transactions_aborted_total, values: 0+5x40}
    promql_expr_test:
      - expr: count(ALERTS{alertname="NetzplanTransactionsAbort", alertstate="firing"}) or vector(0)
        eval_time: 30m
        exp_samples: [{value: 1}]
  - interval: 1m
    input_series:
      - {series: netzplan_dead_letters_total, values: 4+0x40}
    promql_expr_test:
      - expr: count(ALERTS{alertname="NetzplanDeadLetters", alertstate="firing"}) or vector(0)
        eval_time: 30m
        exp_samples: [{value: 0}]
  - interval: 1m
    input_series:
      - {series: netzplan_dead_letters_total, values: 0+1x40}
    promql_expr_test:
      - expr: count(ALERTS{alertname="NetzplanDeadLetters", alertstate="firing"}) or vector(0)
        eval_time: 30m
        exp_samples: [{value: 1}]
  - interval: 1m
    input_series:
      - {series: netzplan_solver_failures_total, values: 4+0x40}
    promql_expr_test:
      - expr: count(ALERTS{alertname="NetzplanSolverFailed", alertstate="firing"}) or vector(0)
        eval_time: 30m
        exp_samples: [{value: 0}]
  - interval: 1m
    input_series:
      - {series: netzplan_solver_failures_total, values: 0+1x40}
    promql_expr_test:
      - expr: count(ALERTS{alertname="NetzplanSolverFailed", alertstate="firing"}) or vector(0)
        eval_time: 30m
        exp_samples: [{value: 1}]
  - interval: 1m
    input_series:
      - {series: netzplan_registry_errors_total, values: 4+0x40}
    promql_expr_test:
      - expr: count(ALERTS{alertname="NetzplanRegistryDown", alertstate="firing"}) or vector(0)
        eval_time: 30m
        exp_samples: [{value: 0}]
  - interval: 1m
    input_series:
      - {series: netzplan_registry_errors_total, values: 0+9x40}
    promql_expr_test:
      - expr: count(ALERTS{alertname="NetzplanRegistryDown", alertstate="firing"}) or vector(0)
        eval_time: 30m
        exp_samples: [{value: 1}]
