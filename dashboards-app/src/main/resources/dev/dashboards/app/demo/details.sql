-- What the shops know beside their orders. It is derived from those, so a demo that has only the orders gains it too.
create table dashboards_demo.aged_sale as
select aged_order.*,
  (array['Harbour', 'Maple', 'Summit', 'Juniper', 'Copper', 'Meadow', 'Beacon', 'Granite', 'Willow', 'Lantern'])[1 + buyer % 10]
    || ' ' || (array['Studio', 'Labs', 'Legal', 'Clinic', 'Media', 'Academy', 'Design', 'Logistics', 'Foods'])[1 + buyer % 9]
    || ' ' || city as customer,
  round(amount * (cost_share + (get_byte(dice, 1) - 128) / 2000.0), 2) as cost,
  round(transit_days * (0.6 + get_byte(dice, 2) / 400.0 + power(get_byte(dice, 3) / 256.0, 6) * 0.7)::numeric, 1) as delivery_days
from dashboards_demo.aged_order
cross join lateral (select decode(md5(tenant || '#' || order_id), 'hex') as dice) as roll
-- The shops win customers as they grow, and a few of them order most.
cross join lateral (
  select ascii(city) * 7 + length(city) + floor(power(get_byte(dice, 0) / 256.0, 2) * 90 * exp(-age / 700.0))::int as buyer) as pick
join (values
  ('Desk lamp', 0.42), ('Task chair', 0.58), ('Monitor arm', 0.47), ('Standing desk', 0.66), ('Cable tray', 0.35),
  ('Floor lamp', 0.51), ('Bookshelf', 0.62), ('Lounge chair', 0.54), ('Drawer unit', 0.69), ('Meeting table', 0.73))
  as costs (product, cost_share) using (product)
join (values ('Europe', 2.5), ('Americas', 4), ('Asia Pacific', 6), ('Africa', 7.5)) as routes (region, transit_days) using (region);

create view dashboards_demo.sales as select *, current_date - age as order_date from dashboards_demo.aged_sale;

create view dashboards_demo.web_traffic as
select tenant, order_date, region, count(*) as orders,
  sum(1 + order_id % 2) as checkouts,
  sum(2 + order_id % 3) as carts,
  sum(5 + order_id % 5 + age / 250) as product_views,
  sum(9 + order_id % 7 + age / 110) as visits
from dashboards_demo.sales where channel = 'Web'
group by tenant, order_date, region;

create view dashboards_demo.ledger as
select tenant, order_date, region, channel, category, product, item, round(entry, 2) as amount
from dashboards_demo.sales
cross join lateral (values
  ('Sales', amount),
  ('Returns', case when status = 'Returned' then cost - amount else 0 end),
  ('Goods', -cost),
  ('Shipping', -4 * delivery_days),
  ('Marketing', -amount * case channel when 'Web' then 0.12 else 0.06 end)) as entries (item, entry);

analyze dashboards_demo.aged_sale;
