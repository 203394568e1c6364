apiVersion: 1
providers:
  - name: netzplan
    type: file
    options:
      path: /etc/grafana/dashboards
