sources:
  billing: { url: "${BILLING_URL}" }

queries:
  Invoices:
    source: billing
    table: invoices
    tenantColumn: account_id
    timeColumn: IssuedOn
    columns:
      IssuedOn: { sql: issued_on, type: date }
      Status: { type: text }
      Total: { sql: net + tax, type: number, currency: EUR }

metrics:
  Outstanding: { query: Invoices, aggregation: Sum, field: Total, filters: { Status: Open }, isHigherBetter: false }

dashboards:
  Billing:
    version: 1.0.0
    widgets:
      - { slug: Open, title: Outstanding, type: Kpi, width: 4, height: 1, metric: Outstanding }
