queries:
  Demo.Orders:
    source: demo
    table: dashboards_demo.sales
    tenantColumn: tenant
    timeColumn: Date
    idColumn: OrderId
    detailColumns: [OrderId, Date, Customer, Country, Product, Channel, Status, Amount]
    columns:
      OrderId: { sql: order_id, type: number }
      Date: { sql: order_date, type: date }
      Region: { sql: region, type: text }
      Country: { sql: country, type: text }
      City: { sql: city, type: text }
      Customer: { sql: customer, type: text }
      Channel: { sql: channel, type: text }
      Category: { sql: category, type: text }
      Product: { sql: product, type: text }
      Status: { sql: status, type: text }
      Quantity: { sql: quantity, type: number }
      Amount: { sql: amount, type: number, currency: EUR }
      Cost: { sql: cost, type: number, currency: EUR, filterable: false }
      DeliveryDays: { sql: delivery_days, type: number }
      Returned: { sql: "(status = 'Returned')::int", type: number, filterable: false }
      Latitude: { sql: latitude, type: number, filterable: false }
      Longitude: { sql: longitude, type: number, filterable: false }

  Demo.Traffic:
    source: demo
    table: dashboards_demo.web_traffic
    tenantColumn: tenant
    timeColumn: Date
    detailColumns: [Date, Region, Visits, ProductViews, Carts, Checkouts, Orders]
    columns:
      Date: { sql: order_date, type: date }
      Region: { sql: region, type: text }
      Visits: { sql: visits, type: number, filterable: false }
      ProductViews: { sql: product_views, type: number, filterable: false }
      Carts: { sql: carts, type: number, filterable: false }
      Checkouts: { sql: checkouts, type: number, filterable: false }
      Orders: { sql: orders, type: number, filterable: false }

  Demo.Ledger:
    source: demo
    table: dashboards_demo.ledger
    tenantColumn: tenant
    timeColumn: Date
    detailColumns: [Date, Region, Channel, Category, Product, Item, Amount]
    columns:
      Date: { sql: order_date, type: date }
      Region: { sql: region, type: text }
      Channel: { sql: channel, type: text }
      Category: { sql: category, type: text }
      Product: { sql: product, type: text }
      Item: { sql: item, type: text, filterable: false }
      Amount: { sql: amount, type: number, currency: EUR, filterable: false }

  # No time column: the events are of one week in 2018, which any recent period would hide.
  Demo.Earthquakes:
    source: demo
    table: dashboards_demo.earthquakes
    sharedAcrossTenants: true
    idColumn: Id
    detailColumns: [Time, Place, Kind, Magnitude, Depth]
    columns:
      Id: { sql: id, type: text, filterable: false }
      Time: { sql: occurred_at, type: timestamp }
      Place: { sql: place, type: text }
      Area: { sql: "replace(regexp_replace(place, '^.*, ', ''), 'CA', 'California')", type: text }
      Kind: { sql: kind, type: text }
      Magnitude: { sql: magnitude, type: number }
      WholeMagnitude: { sql: floor(magnitude), type: number, filterable: false }
      Depth: { sql: depth_km, type: number }
      Latitude: { sql: latitude, type: number, filterable: false }
      Longitude: { sql: longitude, type: number, filterable: false }

metrics:
  Demo.Revenue: { query: Demo.Orders, aggregation: Sum, field: Amount }
  Demo.OrderCount: { query: Demo.Orders, aggregation: Count }
  Demo.AverageOrder: { query: Demo.Orders, formula: "[Demo.Revenue] / [Demo.OrderCount]" }
  Demo.Customers: { query: Demo.Orders, aggregation: CountDistinct, field: Customer }
  Demo.TotalCost: { query: Demo.Orders, aggregation: Sum, field: Cost, isHigherBetter: false }
  Demo.Profit: { query: Demo.Orders, formula: "[Demo.Revenue] - [Demo.TotalCost]" }
  Demo.Margin: { query: Demo.Orders, formula: "[Demo.Profit] / [Demo.Revenue]", valueKind: Percentage }
  Demo.Visits: { query: Demo.Traffic, aggregation: Sum, field: Visits }
  Demo.WebOrders: { query: Demo.Traffic, aggregation: Sum, field: Orders }
  Demo.Conversion: { query: Demo.Traffic, formula: "[Demo.WebOrders] / [Demo.Visits]", valueKind: Percentage }
  Demo.ReturnRate: { query: Demo.Orders, aggregation: Avg, field: Returned, valueKind: Percentage, isHigherBetter: false }
  Demo.Events: { query: Demo.Earthquakes, aggregation: Count, refreshHint: Static }
  Demo.StrongEvents: { query: Demo.Earthquakes, aggregation: Count, filters: { Magnitude.gte: 4.5 }, refreshHint: Static }
  Demo.Strongest: { query: Demo.Earthquakes, aggregation: Max, field: Magnitude, refreshHint: Static }
  Demo.Deepest: { query: Demo.Earthquakes, aggregation: Max, field: Depth, refreshHint: Static }

dashboards:
  Demo.Sales:
    version: 1.1.0
    category: Finance
    defaultPeriod: last_30d
    widgets:
      - { slug: Revenue, title: Revenue, type: Kpi, width: 3, height: 2, metric: Demo.Revenue, config: { compare: true, sparkline: Day } }
      - { slug: Orders, title: Orders, type: Kpi, width: 3, height: 2, metric: Demo.OrderCount, config: { compare: true, sparkline: Day } }
      - { slug: Average, title: Average order, type: Kpi, width: 3, height: 2, metric: Demo.AverageOrder, config: { compare: true, sparkline: Day } }
      - slug: Target
        title: Sales target
        type: Kpi
        width: 3
        height: 2
        query: Demo.Orders
        config:
          measures: [{ name: Revenue, metric: Demo.Revenue, format: { compact: true } }]
          period: last_90d
          goal: 1600000
          display: Gauge
      - slug: Daily
        title: Revenue by day
        type: Chart
        width: 8
        height: 4
        query: Demo.Orders
        config:
          chartType: Bar
          groupBy: Date
          timeBucket: Day
          seriesBy: Channel
          stacked: true
          aggregation: Sum
          field: Amount
          colors: { Web: blue, Retail: teal, Partners: yellow }
      - slug: Categories
        title: Revenue by category
        type: Chart
        width: 4
        height: 4
        query: Demo.Orders
        config: { chartType: Donut, groupBy: Category, aggregation: Sum, field: Amount, limit: 6 }
      - slug: Countries
        title: Top countries
        type: Chart
        width: 5
        height: 3
        query: Demo.Orders
        config: { chartType: HorizontalBar, groupBy: Country, aggregation: Sum, field: Amount, limit: 6, labels: true }
      - slug: Regions
        title: Region by channel
        type: Pivot
        width: 7
        height: 3
        query: Demo.Orders
        config: { rowFields: [Region], columnFields: [Channel], aggregation: Sum, valueField: Amount, totals: true, heatmap: true }
      - { slug: Heading, type: Text, width: 12, height: 1, config: { content: Orders in detail, style: Subheading } }
      - slug: Largest
        title: Largest orders
        type: Table
        width: 7
        height: 5
        query: Demo.Orders
        config:
          visibleColumns: [OrderId, Date, Product, City, Status, Amount]
          sort: [-Amount]
          pageSize: 10
          rules: [{ column: Status, value: Returned, color: red }, { column: Status, value: Open, color: yellow }]
      - slug: Deliveries
        title: Deliveries
        type: Map
        width: 5
        height: 5
        query: Demo.Orders
        config:
          pointSource: { kind: lat-lng, latitudeColumn: Latitude, longitudeColumn: Longitude }
          popupColumns: [City, Product, Date, Amount]
          clusterThreshold: 20
      - slug: Note
        type: Markdown
        width: 10
        height: 1
        config: { content: "These orders are **generated**, and end today. Each of the two demo tenants sees only its own." }
      - { slug: Logo, type: Image, width: 2, height: 1, config: { source: "blob:demo-logo", altLocalizationKey: Office goods } }

  Demo.Earthquakes:
    version: 1.0.0
    category: Operations
    timeZone: UTC
    widgets:
      - { slug: Events, title: Seismic events, type: Kpi, width: 3, height: 1, metric: Demo.Events }
      - { slug: Strong, title: Magnitude 4.5 or more, type: Kpi, width: 3, height: 1, metric: Demo.StrongEvents }
      - { slug: Strongest, title: Largest magnitude, type: Kpi, width: 3, height: 1, metric: Demo.Strongest }
      - { slug: Deepest, title: Greatest depth (km), type: Kpi, width: 3, height: 1, metric: Demo.Deepest }
      - slug: Map
        title: Epicentres
        type: Map
        width: 8
        height: 5
        query: Demo.Earthquakes
        config:
          pointSource: { kind: lat-lng, latitudeColumn: Latitude, longitudeColumn: Longitude }
          popupColumns: [Place, Magnitude, Depth, Time]
      - slug: Areas
        title: Most active areas
        type: Chart
        width: 4
        height: 5
        query: Demo.Earthquakes
        config: { chartType: HorizontalBar, groupBy: Area, aggregation: Count, limit: 10 }
      - slug: Hourly
        title: Events per hour
        type: Chart
        width: 8
        height: 3
        query: Demo.Earthquakes
        config: { chartType: Area, groupBy: Time, timeBucket: Hour, aggregation: Count }
      - slug: Magnitudes
        title: Events by magnitude
        type: Chart
        width: 4
        height: 3
        query: Demo.Earthquakes
        config: { chartType: Bar, groupBy: WholeMagnitude, aggregation: Count }
      - slug: Largest
        title: Strongest events
        type: Table
        width: 12
        height: 5
        query: Demo.Earthquakes
        config: { visibleColumns: [Time, Place, Magnitude, Depth], sort: [-Magnitude], pageSize: 10 }
      - slug: Source
        type: Markdown
        width: 12
        height: 1
        config:
          content: >-
            Recorded by the [USGS Earthquake Hazards Program](https://earthquake.usgs.gov/) from 31 January to
            7 February 2018 (public domain), as published in the package vega-datasets.

  Demo.Workspace:
    version: 1.0.0
    category: Operations
    defaultPeriod: last_30d
    widgets:
      - { slug: Inbox, type: demo/inbox, width: 4, height: 1 }
      - { slug: Revenue, title: Revenue, type: Kpi, width: 4, height: 1, metric: Demo.Revenue, config: { compare: true } }
      - { slug: Orders, title: Orders, type: Kpi, width: 4, height: 1, metric: Demo.OrderCount, config: { compare: true } }
      - { slug: Tasks, type: demo/tasks, width: 4, height: 4 }
      - slug: Daily
        title: Orders by day
        type: Chart
        width: 5
        height: 4
        query: Demo.Orders
        config: { chartType: Area, groupBy: Date, timeBucket: Day, aggregation: Count }
      - { slug: Berlin, type: demo/clock, width: 3, height: 2, config: { settings: { zone: Europe/Berlin } } }
      - { slug: Tokyo, type: demo/clock, width: 3, height: 2, config: { settings: { zone: Asia/Tokyo } } }

blobs:
  demo-logo: "data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 190 44'><rect x='2' y='2' width='40' height='40' rx='11' fill='%234f63e6'/><path d='M11 19h22M15 19v13M29 19v13M22 19v-7h6' fill='none' stroke='%23fff' stroke-width='3' stroke-linecap='round' stroke-linejoin='round'/><text x='52' y='29' font-family='system-ui,sans-serif' font-size='19' font-weight='600' fill='%236b7bea'>Office goods</text></svg>"

messages:
  en: { "Column:Depth": Depth (km), "Column:WholeMagnitude": Magnitude }
