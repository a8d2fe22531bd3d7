# Two dashboards on the queries and metrics of demo.yaml. With its sales overview, they have every type of chart.
dashboards:
  Demo.Growth:
    version: 1.0.0
    category: Finance
    defaultPeriod: previous_12m
    widgets:
      - { slug: Region, title: Region, type: Control, width: 4, height: 1, query: Demo.Orders, config: { control: Select, field: Region } }
      - { slug: Channel, title: Channel, type: Control, width: 4, height: 1, query: Demo.Orders, config: { control: MultiSelect, field: Channel } }
      - { slug: Grain, title: Show by, type: Control, width: 4, height: 1, config: { control: Grain } }
      - slug: Revenue
        title: Revenue
        type: Kpi
        width: 3
        height: 2
        query: Demo.Orders
        config:
          measures: [{ name: Revenue, metric: Demo.Revenue, format: { compact: true } }]
          period: ytd
          compare: PreviousYear
          goal: 5000000
          display: Progress
      - slug: Customers
        title: Customers
        type: Kpi
        width: 3
        height: 2
        metric: Demo.Customers
        config: { compare: PreviousYear, sparkline: Month }
      - slug: Profit
        title: Gross profit
        type: Kpi
        width: 3
        height: 2
        query: Demo.Orders
        config:
          measures: [{ name: Profit, metric: Demo.Profit, format: { compact: true } }, { name: Margin, metric: Demo.Margin }]
          period: previous_1m
          compare: [PreviousPeriod, PreviousYear]
      - slug: Conversion
        title: Web conversion
        type: Kpi
        width: 3
        height: 2
        metric: Demo.Conversion
        config: { compare: PreviousYear, sparkline: Month }
      - slug: Monthly
        title: Revenue and average order
        type: Chart
        width: 7
        height: 4
        query: Demo.Orders
        config:
          groupBy: "Date:Month"
          compare: PreviousYear
          measures:
            - { name: Revenue, metric: Demo.Revenue, chartType: Bar }
            - { name: Average order, metric: Demo.AverageOrder, chartType: Line, axis: Right }
      - slug: Funnel
        title: From visit to order
        type: Chart
        width: 5
        height: 4
        query: Demo.Traffic
        config:
          chartType: Funnel
          measures:
            - { name: Visits, aggregation: Sum, field: Visits }
            - { name: Product views, aggregation: Sum, field: ProductViews }
            - { name: Carts, aggregation: Sum, field: Carts }
            - { name: Checkouts, aggregation: Sum, field: Checkouts }
            - { name: Orders, aggregation: Sum, field: Orders }
      - slug: Countries
        title: Revenue by country
        type: Chart
        width: 7
        height: 4
        query: Demo.Orders
        config: { chartType: Regions, groupBy: Country, measures: [{ name: Revenue, metric: Demo.Revenue }] }
      - slug: Flow
        title: Revenue from region to channel
        type: Chart
        width: 5
        height: 4
        query: Demo.Orders
        config:
          chartType: Sankey
          groupBy: Region
          seriesBy: Channel
          measures: [{ name: Revenue, metric: Demo.Revenue }]
          colors: { Web: blue, Retail: teal, Partners: yellow }
      - slug: Best
        title: Best customers
        type: Table
        width: 7
        height: 5
        query: Demo.Orders
        config:
          groupBy: [Customer]
          measures:
            - { name: Revenue, metric: Demo.Revenue, format: { decimals: 0 } }
            - { name: Orders, metric: Demo.OrderCount }
            - { name: Margin, metric: Demo.Margin }
          sort: [-Revenue]
          pageSize: 8
          totals: true
          rules: [{ column: Revenue, type: Bar }, { column: Margin, type: Scale, color: green }]
      - slug: Cumulative
        title: Revenue so far
        type: Chart
        width: 5
        height: 5
        query: Demo.Orders
        config:
          chartType: Area
          groupBy: "Date:Month"
          measures: [{ name: Revenue, metric: Demo.Revenue, show: RunningTotal }]
          goal: 3500000
      - slug: Summary
        type: Markdown
        width: 12
        height: 1
        query: Demo.Orders
        config:
          content: "In this period, **{{Customers}}** customers placed **{{Orders}}** orders. Half of those were for **{{Median}}** or less."
          measures:
            - { name: Customers, metric: Demo.Customers }
            - { name: Orders, metric: Demo.OrderCount }
            - { name: Median, aggregation: Median, field: Amount }

  Demo.Products:
    version: 1.0.0
    category: Operations
    defaultPeriod: last_90d
    widgets:
      - { slug: Margin, title: Gross margin, type: Kpi, width: 3, height: 1, metric: Demo.Margin, config: { compare: true, sparkline: Week } }
      - { slug: Returns, title: Return rate, type: Kpi, width: 3, height: 1, metric: Demo.ReturnRate, config: { goal: 0.05, display: Gauge } }
      - slug: Delivery
        title: Typical delivery
        type: Kpi
        width: 3
        height: 1
        query: Demo.Orders
        config:
          measures:
            - { name: Median, aggregation: Median, field: DeliveryDays, format: { decimals: 1, suffix: " days" } }
            - { name: Nine in ten within, aggregation: Percentile, percentile: 0.9, field: DeliveryDays, format: { decimals: 1, suffix: " days" } }
      - slug: Punctual
        title: Delivered within a week
        type: Kpi
        width: 3
        height: 1
        query: Demo.Orders
        config:
          measures:
            - { name: Share, formula: "[Punctual] / [Demo.OrderCount]", format: { valueKind: Percentage } }
            - { name: Punctual, aggregation: Count, where: { DeliveryDays.lte: "7" }, hidden: true }
          goal: 0.95
          display: Progress
      - slug: Range
        title: Revenue by category and product
        type: Chart
        width: 7
        height: 4
        query: Demo.Orders
        config: { chartType: Treemap, groupBy: Category, seriesBy: Product, measures: [{ name: Revenue, metric: Demo.Revenue }] }
      - slug: Profit
        title: From sales to profit
        type: Chart
        width: 5
        height: 4
        query: Demo.Ledger
        config: { chartType: Waterfall, groupBy: Item, measures: [{ name: Amount, aggregation: Sum, field: Amount }], sort: [-Amount], labels: true }
      - slug: Products
        title: Products
        type: Table
        width: 7
        height: 6
        query: Demo.Orders
        config:
          groupBy: [Product]
          measures:
            - { name: Revenue, metric: Demo.Revenue, format: { decimals: 0 } }
            - { name: Share, metric: Demo.Revenue, show: ShareOfTotal, format: { decimals: 1 } }
            - { name: Margin, metric: Demo.Margin, format: { decimals: 1 } }
            - { name: Returns, metric: Demo.ReturnRate, format: { decimals: 1 } }
          sort: [-Revenue]
          totals: true
          rules:
            - { column: Revenue, type: Bar }
            - { column: Margin, type: Scale, color: green }
            - { column: Returns, operator: gt, value: "0.04", color: red }
          links: { Product: "?period=last_12m&f.Product.eq={Product}" }
      - slug: Trend
        title: Daily orders, 14-day average
        type: Chart
        width: 5
        height: 3
        query: Demo.Orders
        config:
          chartType: Line
          groupBy: "Date:Day"
          seriesBy: Channel
          measures: [{ name: Orders, metric: Demo.OrderCount, show: MovingAverage, window: 14 }]
          colors: { Web: blue, Retail: teal, Partners: yellow }
      - slug: Transit
        title: Days to deliver
        type: Chart
        width: 5
        height: 3
        query: Demo.Orders
        config: { chartType: BoxPlot, groupBy: Region, field: DeliveryDays }
      - slug: Weekdays
        title: Orders by weekday
        type: Chart
        width: 5
        height: 3
        query: Demo.Orders
        config: { chartType: Heatmap, groupBy: "Date:DayOfWeek", seriesBy: Category, aggregation: Count }
      - slug: Sizes
        title: Orders up to €1,200 by size
        type: Chart
        width: 4
        height: 3
        query: Demo.Orders
        config: { chartType: Bar, groupBy: "Amount:200", aggregation: Count, filters: { Amount.lt: "1200" } }
      - slug: Channels
        title: Orders by channel
        type: Chart
        width: 3
        height: 3
        query: Demo.Orders
        config: { chartType: Pie, groupBy: Channel, aggregation: Count, colors: { Web: blue, Retail: teal, Partners: yellow } }
      - slug: Quarters
        title: Revenue by quarter
        type: Pivot
        width: 7
        height: 5
        query: Demo.Orders
        config:
          period: previous_3q
          rowFields: [Category, Product]
          columnFields: ["Date:Quarter"]
          measures: [{ name: Revenue, metric: Demo.Revenue, format: { decimals: 0 } }]
          totals: true
          heatmap: true
      - slug: Prices
        title: Margin against average order
        type: Chart
        width: 5
        height: 5
        query: Demo.Orders
        config:
          chartType: Scatter
          groupBy: Product
          measures:
            - { name: Average order, metric: Demo.AverageOrder }
            - { name: Margin, metric: Demo.Margin }
            - { name: Orders, metric: Demo.OrderCount }
