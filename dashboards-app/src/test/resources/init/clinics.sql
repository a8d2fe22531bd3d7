-- A product for vets, with declared keys. Every text of practice 1 holds "Uno", and of practice 2 "Due".
create table surgeries (id int primary key, name text, sync_pin int, partner_surgery_id int references surgeries);
create table logins (id int primary key, contact text, pw text, full_name text);
create table staff_roles (surgery_id int references surgeries, login_id int references logins, role text);
create table access_tokens (id int primary key, surgery_id int references surgeries, body text);
create table species (id int primary key, name text);
create table owners (id int primary key, surgery_id int not null references surgeries, name text, phone_no text, memo text);
create table pets (id int primary key, owner_id int not null references owners, species_id int references species, name text);
create table vets (id int primary key, surgery_id int not null references surgeries, name text);
create table visits (
  id int primary key, pet_id int not null references pets, vet_id int references vets, referral_pet_id int references pets,
  login_id int references logins, outcome text, ref text, vat_cents int, fee_total_cents int, total_cents int,
  updated_at timestamptz not null, visited_at timestamptz not null);
create table doses (id int primary key, visit_id int not null references visits, unit_price real, quantity int);
create table transfers (id int primary key, from_surgery_id int references surgeries, to_surgery_id int references surgeries);
create table schema_migrations (version text primary key);

insert into surgeries values (1, 'Uno', 424242, null), (2, 'Due', 424242, 1);
create temp view named as select n, 1 + n % 2 as surgery, (array['Uno', 'Due'])[1 + n % 2] as tag from generate_series(1, 240) n;
insert into logins select n, tag || n || '@example.org', '$2b$12$' || md5(tag), tag || ' login' || n from named where n <= 4;
insert into staff_roles select surgery, n, 'vet' from named where n <= 4;
insert into access_tokens select n, surgery, 'HIDDEN' from named where n <= 2;
insert into species values (1, 'Cat'), (2, 'Dog'), (3, 'Rabbit');
insert into owners select n, surgery, tag || ' owner ' || n, '424242', 'write to ' || tag || '@example.org' from named where n <= 20;
insert into pets select n, 1 + (n - 1) % 20, 1 + n % 3, tag || ' pet ' || n from named where n <= 40;
insert into vets select n, surgery, tag || ' vet ' || n from named where n <= 6;
-- Every tenth visit names a vet, a pet and a login of the other practice.
insert into visits
select n, 1 + (n - 1) % 40, 1 + (n - 1 + stray) % 6, 1 + (n + 1 + stray) % 40, 1 + (n - 1 + stray) % 4,
  (array['cured', 'cured', 'referred'])[1 + n % 3], 'HIDDEN' || md5(n::text), 190, 50, 1000 + n, now(), '2025-03-01'::date + n
from named, lateral (select (n % 10 < 2)::int as stray) s;
insert into doses select n, n, 9.8, 10 from named;
analyze;
