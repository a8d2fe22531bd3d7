create table sales (
  id int primary key, tenant text not null, sold_at timestamptz, region text, product text, amount numeric(12, 2),
  weight float8, quantity int, paid boolean, receipt uuid, latitude float8, longitude float8, extras jsonb);

-- Vienna's clocks went forward on 29 March 2026 and back on 25 October.
insert into sales values
  (1, 'north', '2026-02-10T12:00:00Z', 'EU', 'Café au lait', 10.10, 0.1, 9, true, '00000000-0000-0000-0000-000000000001', 48.2, 16.37, '{"gift": true}'),
  (2, 'north', '2026-03-01T00:00:00Z', 'EU', '100% wool', 20.20, 0.2, 10, false, null, 52.5, 13.4, '{}'),
  (3, 'north', '2026-03-31T22:30:00Z', 'US', '=1+1', 30.30, 'NaN', 10, true, null, 91, 0, '{}'),
  (4, 'north', '2026-04-01T00:00:00Z', 'US', 'a_b', -5.00, 'Infinity', 2, false, null, null, 5, '{}'),
  (5, 'north', '2026-06-15T12:00:00Z', null, 'Tea, "green"', null, null, 1, null, null, 'NaN', 0, '{}'),
  (6, 'south', '2026-03-15T12:00:00Z', 'EU', 'Secret of the south', 1000.00, 1, 1, true, null, -33.9, 18.4, '{}'),
  (7, 'clock', '2026-10-25T00:30:00Z', 'EU', 'first half past two', 1, 1, 1, true, null, 0, 0, '{}'),
  (8, 'clock', '2026-10-25T01:30:00Z', 'EU', 'second half past two', 2, 1, 1, true, null, 0, 0, '{}');

create table accounts (number bigint, id uuid);
insert into accounts values (1, 'a0000000-0000-0000-0000-000000000001'), (2, 'a0000000-0000-0000-0000-000000000002');

create sequence written;
