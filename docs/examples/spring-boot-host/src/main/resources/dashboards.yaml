queries:
  Invoices:
    source: default
    table: invoices
    tenantColumn: account
    columns:
      Status: { type: text }
      Total: { type: number, currency: EUR }

metrics:
  Invoiced: { query: Invoices, aggregation: Sum, field: Total }

dashboards:
  Billing:
    widgets:
      - { slug: Invoiced, title: Invoiced, type: Kpi, width: 4, height: 1, metric: Invoiced }
