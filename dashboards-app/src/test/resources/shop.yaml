sources:
  shop: { url: "${SHOP_URL}" }

queries:
  Sales:
    source: shop
    table: sales
    tenantColumn: tenant
    timeColumn: SoldAt
    idColumn: Id
    columns: &sales
      Id: { type: number }
      SoldAt: { sql: sold_at, type: timestamp }
      Zoneless: { sql: "sold_at at time zone 'UTC'", type: timestamp }
      SoldOn: { sql: "sold_at::date", type: date }
      Region: { type: text }
      # Named like a column of the table, and computed from another.
      Tenant: { sql: upper(product), type: text }
      Product: { type: text }
      Amount: { type: number, currency: EUR }
      Weight: { type: number }
      Quantity: { type: number }
      Cost: { sql: amount / 2, type: number, filterable: false }
      Paid: { type: boolean }
      Receipt: { type: uuid }
      Latitude: { type: number }
      Longitude: { type: number }
      Gift: { sql: "extras ? 'gift' and product <> '?' -- a comment", type: boolean }
  SalesByDate: { source: shop, sql: "select * from sales;", tenantColumn: tenant, timeColumn: SoldOn, columns: *sales }
  SalesZoneless: { source: shop, table: sales, tenantColumn: tenant, timeColumn: Zoneless, columns: *sales }
  RegionalSales: { source: shop, table: sales, tenantColumn: tenant, rowFilters: { Region: region }, columns: *sales }
  GuardedSales: { source: shop, table: sales, tenantColumn: tenant, requiredPermission: Sales.Read, columns: *sales }
  ByNumber: { source: shop, table: accounts, tenantColumn: number, columns: { Id: { type: uuid } } }
  ByUuid: { source: shop, table: accounts, tenantColumn: id, columns: { Number: { type: number } } }
  Numbers:
    source: shop
    sql: select n, 0 as zero from generate_series(1, 50001) as n
    sharedAcrossTenants: true
    columns: { N: { type: number }, Zero: { type: number } }
  Days:
    source: shop
    sql: select date '2026-01-01' + n as day from generate_series(0, 364) as n
    sharedAcrossTenants: true
    timeColumn: Day
    columns: { Day: { type: date } }
  Broken: { source: shop, table: secret_missing_table, sharedAcrossTenants: true, columns: { N: { type: number } } }
  Writing: { source: shop, sql: "select nextval('written') as n", sharedAcrossTenants: true, columns: { N: { type: number } } }

metrics:
  Revenue: { query: Sales, aggregation: Sum, field: Amount }
  Unpaid: { query: Sales, aggregation: Count, filters: { Paid: false }, isHigherBetter: false, refreshHint: Realtime }
  Margin: { query: Sales, aggregation: Sum, field: Cost, requiredPermission: Margin.Read }

dashboards:
  Shop.Overview:
    version: 1.10
    category: Finance
    defaultPeriod: mtd
    widgets:
      - { slug: Revenue, title: Revenue, type: Kpi, width: 6, height: 1, metric: Revenue }
      - { slug: Margin, title: Margin, type: Kpi, width: 6, height: 1, metric: Margin }
      - { slug: Sales, title: Sales, type: Table, width: 12, height: 4, query: Sales, config: { visibleColumns: [Id, Product, Amount], pageSize: 2 } }
  Shop.Tabs:
    timeZone: Europe/Vienna
    defaultView: second
    views:
      - { name: first, widgets: [] }
      - name: second
        widgets: [{ slug: Note, type: Markdown, config: { contentLocalizationKey: Greeting } }]

messages:
  en: { Greeting: Hello }
  de: { Greeting: Hallo, "Widget:Shop.Overview.Revenue": Umsatz, "Column:Amount": Betrag }
  de-AT: { Greeting: Servus }
  eo: { "Ui:greeting": Saluton }

blobs:
  logo: https://example.com/logo.png

limits: { requestsPerMinute: 0 }

pages:
  /team/overview: { viewPermission: Team.Read, editPermission: Team.Edit, widgets: [Kpi, Chart], default: Shop.Overview }
  /projects/{id}/overview: { viewPermission: Projects.Read }

apps:
  trusty: { baseUrl: "https://trusty.example.com", trusted: true }

homeFeatures:
  - { app: mail, url: /inbox/all, title: { en: Inbox, de: Posteingang } }
