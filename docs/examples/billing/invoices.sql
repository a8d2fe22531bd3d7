create table invoices (account_id text, issued_on date, status text, net numeric, tax numeric);

insert into invoices values
  ('acme', '2026-01-15', 'Paid', 100, 20),
  ('acme', '2026-02-03', 'Open', 250, 50),
  ('acme', '2026-02-20', 'Open', 50, 10),
  ('globex', '2026-02-11', 'Open', 900, 180);
