create table gauges (single real, twice double precision);
insert into gauges values (7654321, 1234567890123456), (7654322, 1234567890123457), (0.1, 0.1), ('NaN', 'Infinity');

create table altered (tenant text, amount int not null, day date);
insert into altered values ('acme', 3, '2026-05-01'), ('acme', 4, '2026-05-02'), ('ACME', 100, '2026-05-03');

create table "order" ("user" text, "group" int, "createdAt" date, "Unit price" numeric, "Twin" text, twin text, "tenantId" text);
insert into "order" values ('ada', 7, '2026-01-05', 2.5, 'upper', 'lower', 'acme'), ('bob', 8, null, 1, '', '', 'other');
create view "Line Items" as select * from "order";
create view "a.b" as select * from "order";
create schema "Back Office";
create view "Back Office"."Orders" as select * from "order";
create view plain as select * from "order";

create role narrow login password 'narrow';
grant select ("user", "tenantId") on "order" to narrow;

create table stores (store text, amount int);
insert into stores values ('north', 50), ('north', 10), ('south', 40), ('east', 9), ('east', 3), ('east', null), ('west', 6), (null, 2);

create table calls (day date);
insert into calls values ('1970-01-01'), ('2026-06-01'), ('2026-06-04'), ('2026-06-04'), ('9999-12-31');

create table words (word text, tag text);
insert into words values (null, ''), (null, null), ('', ''), ('(null)', '(null)'), ('Smith, Jones', 'x'), ('Smith', 'x'),
  ('İZMİR', 'x'), ('Diyarbakır', 'x'), (U&'i\0307zmit', 'x'), ('ΟΔΟΣ', 'x'), (U&'5 \212A', 'x');

-- A flat business: 500 on the first of each month and 5 on other days, booked at 00:30 in Berlin.
create table bookings as
  select day, (day + time '00:30') at time zone 'Europe/Berlin' as at, case extract(day from day) when 1 then 500 else 5 end as amount
  from (select date '2024-01-01' + n as day from generate_series(0, 1095) as n) as days;

create table ticks as
  select timestamptz '2026-01-01Z' + n * interval '97 minutes' as at, date '2026-01-01' + n / 15 as day from generate_series(0, 5400) as n;
