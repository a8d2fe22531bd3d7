sources:
  db: { url: "${SHOP_URL}" }
  narrow: { url: "${SHOP_URL}&user=narrow&password=narrow" }
limits: { requestsPerMinute: 0 }

queries:
  Gauges: { source: db, table: gauges, sharedAcrossTenants: true, columns: { Single: { type: number }, Twice: { type: number } } }
  Altered: { source: db, table: altered, tenantColumn: tenant, columns: { Amount: { type: number } } }
  Keyword:
    source: db
    table: order
    tenantColumn: tenantId
    columns: &odd
      User: { type: text }
      Group: { type: number }
      createdAt: { type: date }
      Unit price: { type: number }
      Twin: { type: text }
      Lower: { sql: Twin, type: text }
      Login: { sql: user, type: text }
  Spaced: { source: db, table: Line Items, tenantColumn: TenantID, columns: *odd }
  Dotted: { source: db, table: a.b, tenantColumn: tenantId, columns: *odd }
  Qualified: { source: db, table: Back Office.Orders, tenantColumn: tenantId, columns: *odd }
  Quoted: { source: db, table: '"Back Office"."Orders"', tenantColumn: '"tenantId"', columns: *odd }
  Folded: { source: db, table: PUBLIC.Plain, tenantColumn: tenantId, columns: *odd }
  Aliased: { source: db, table: plain p, tenantColumn: p."tenantId", columns: *odd }
  Selected: { source: db, sql: 'select * from "order"', tenantColumn: tenantId, columns: *odd }
  Granted: { source: narrow, table: order, tenantColumn: tenantId, columns: { User: { type: text } } }
  Lacking: { source: db, table: stores, sharedAcrossTenants: true, columns: { User: { type: text }, Stores: { type: text } } }
  Stores: { source: db, table: stores, sharedAcrossTenants: true, columns: { Store: { type: text }, Amount: { type: number } } }
  Calls: { source: db, table: calls, sharedAcrossTenants: true, timeColumn: Day, columns: { Day: { type: date } } }
  Words: { source: db, table: words, sharedAcrossTenants: true, columns: { Word: { type: text }, Tag: { type: text } } }
  ByDay:
    source: db
    table: bookings
    sharedAcrossTenants: true
    timeColumn: Day
    columns: &booked { Day: { type: date }, At: { type: timestamp }, Amount: { type: number } }
  ByTime: { source: db, table: bookings, sharedAcrossTenants: true, timeColumn: At, columns: *booked }
  Ticks: { source: db, table: ticks, sharedAcrossTenants: true, columns: { At: { type: timestamp }, Day: { type: date } } }
  Grid:
    source: db
    sql: select x, y, y as weight from generate_series(1, 300) as x, generate_series(1, 200) as y
    sharedAcrossTenants: true
    columns: { X: { type: number }, Y: { type: number }, Weight: { type: number } }
  Pasted:
    source: db
    sql: |
      select amount from stores; -- it's pasted
      /* from a "report"; */
    sharedAcrossTenants: true
    columns: { Amount: { type: number } }
  Many:
    source: db
    sql: select n from generate_series(1, 5003) as n
    sharedAcrossTenants: true
    columns: { N: { type: number } }

dashboards:
  Bookings:
    defaultPeriod: mtd
    widgets:
      - { slug: Sum, type: Kpi, query: ByDay, config: { kind: query-aggregate, field: Amount, compare: true } }
