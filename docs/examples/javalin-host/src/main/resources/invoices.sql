create table if not exists invoices (id int primary key, account text not null, status text not null, total numeric not null);

insert into invoices values (1, 'acme', 'Paid', 100.50), (2, 'acme', 'Open', 20), (3, 'globex', 'Paid', 7)
on conflict do nothing;
