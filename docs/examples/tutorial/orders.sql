create table orders (account text not null, placed_on date not null, region text not null, total numeric not null);

insert into orders values
  ('acme', current_date, 'Europe', 120),
  ('acme', current_date - 1, 'Europe', 80),
  ('acme', current_date - 2, 'Asia', 250),
  ('globex', current_date, 'Africa', 75);
