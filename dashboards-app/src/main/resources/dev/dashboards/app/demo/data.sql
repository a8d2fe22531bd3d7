create schema dashboards_demo;

-- An order is stored by its age, so that the data always ends today.
create table dashboards_demo.aged_order as
with city (n, city, country, region, latitude, longitude) as (values
  (0, 'New York', 'United States', 'Americas', 40.71, -74.01), (1, 'London', 'United Kingdom', 'Europe', 51.51, -0.13),
  (2, 'Berlin', 'Germany', 'Europe', 52.52, 13.40), (3, 'Tokyo', 'Japan', 'Asia Pacific', 35.68, 139.69),
  (4, 'Chicago', 'United States', 'Americas', 41.88, -87.63), (5, 'Paris', 'France', 'Europe', 48.86, 2.35),
  (6, 'Toronto', 'Canada', 'Americas', 43.65, -79.38), (7, 'Sydney', 'Australia', 'Asia Pacific', -33.87, 151.15),
  (8, 'Madrid', 'Spain', 'Europe', 40.42, -3.70), (9, 'São Paulo', 'Brazil', 'Americas', -23.55, -46.63),
  (10, 'Bengaluru', 'India', 'Asia Pacific', 12.97, 77.59), (11, 'Zürich', 'Switzerland', 'Europe', 47.38, 8.54),
  (12, 'Johannesburg', 'South Africa', 'Africa', -26.20, 28.05), (13, 'Denver', 'United States', 'Americas', 39.74, -104.99),
  (14, 'Nairobi', 'Kenya', 'Africa', -1.29, 36.82), (15, 'Seoul', 'South Korea', 'Asia Pacific', 37.57, 126.98)),
product (n, product, category, price) as (values
  (0, 'Desk lamp', 'Lighting', 59.00), (1, 'Task chair', 'Seating', 289.00), (2, 'Monitor arm', 'Accessories', 119.50),
  (3, 'Standing desk', 'Desks', 549.00), (4, 'Cable tray', 'Accessories', 34.90), (5, 'Floor lamp', 'Lighting', 149.00),
  (6, 'Bookshelf', 'Storage', 199.00), (7, 'Lounge chair', 'Seating', 429.00), (8, 'Drawer unit', 'Storage', 159.00),
  (9, 'Meeting table', 'Desks', 779.00)),
shop (tenant, daily_orders) as (values ('acme', 34), ('globex', 15)),
-- The bytes of a hash are dice that fall the same way on every machine.
roll as (
  select tenant, age, decode(md5(tenant || '/' || age || '/' || nth), 'hex') as dice
  from shop, generate_series(0, 1094) as age,
    generate_series(1, (daily_orders * exp(-age / 520.0) * (1 + 0.12 * sin(age * 2 * pi() / 7) + 0.1 * cos(age / 9.0)))::int) as nth)
select tenant, age, 10000 + row_number() over (partition by tenant order by age desc, dice) as order_id,
  city, country, region, product, category, quantity, price * quantity as amount,
  latitude + round((get_byte(dice, 5) - 128) / 900.0, 4) as latitude,
  longitude + round((get_byte(dice, 6) - 128) / 900.0, 4) as longitude,
  case when get_byte(dice, 3) < 135 then 'Web' when get_byte(dice, 3) < 210 then 'Retail' else 'Partners' end as channel,
  case when get_byte(dice, 4) < 9 then 'Returned' when age < get_byte(dice, 7) % 6 then 'Open' else 'Shipped' end as status
from roll
cross join lateral (select 1 + floor(power(get_byte(dice, 2) / 256.0, 4) * 6)::int as quantity) as ordered
join city on city.n = floor(power(get_byte(dice, 0) / 256.0, 1.4) * 16)
join product on product.n = floor(power(get_byte(dice, 1) / 256.0, 1.3) * 10);

create view dashboards_demo.orders as select *, current_date - age as order_date from dashboards_demo.aged_order;

create table dashboards_demo.earthquakes (
  id text primary key, occurred_at timestamptz, place text, kind text, magnitude numeric, depth_km numeric,
  latitude numeric, longitude numeric);

analyze dashboards_demo.aged_order;
