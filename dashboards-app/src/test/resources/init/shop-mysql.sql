-- The tenants "uno" and "UNO" are equal in the database's collation. Only the second has "Due" in its texts.
create table customers (id binary(16) primary key, tenant_id varchar(9) not null, name varchar(20), password_hash varchar(60));
create table products (id int unsigned primary key, tenant_id varchar(9) not null, name varchar(20) character set latin1);
create table `order` (
  id bigint unsigned primary key, tenant_id varchar(9) not null, customer_id binary(16), status enum('open', 'paid'),
  `range` int, is_gift tinyint(1), is_late bit(1), season year, total_cents int unsigned, extras json, place point,
  ordered_at datetime not null, created_at timestamp null, key (tenant_id));
create table order_lines (
  id int primary key, order_id bigint unsigned not null, product_id int unsigned, unit_price float, quantity smallint,
  foreign key (order_id) references `order` (ID), foreign key (product_id) references products (id));
create view open_orders as select id, tenant_id, total_cents, created_at from `order` where status = 'open';
create table flyway_schema_history (tenant_id int);

create table numbered as
with recursive counted (n) as (select 1 union all select n + 1 from counted where n < 120)
select n, elt(1 + n % 2, 'uno', 'UNO') as tenant, elt(1 + n % 2, 'Uno', 'Due') as tag from counted;
insert into customers select unhex(lpad(n, 32, 'f')), tenant, concat(tag, ' ', n), 'HIDDEN' from numbered where n <= 6;
insert into products select n, tenant, concat(tag, ' Bär ', n) from numbered where n <= 4;
-- Each tenth order names the other tenant's customer. Most have no time of ordering, and two none of creation.
insert into `order`
select n, tenant, unhex(lpad(1 + (n - 1 + (n % 10 = 0)) % 6, 32, 'f')), elt(1 + (n % 3 = 0), 'open', 'paid'), n, n % 3, n % 5 = 0,
  2026, 101 * n, null, null, if(n < 9, '2026-01-01', '0000-00-00'), if(n < 3, '0000-00-00', now() - interval n day)
from numbered;
insert into order_lines select n, n, 1 + (n - 1) % 4, 19.99, n % 7 from numbered;
drop table numbered;
