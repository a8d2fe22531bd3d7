-- What a token is for, so that an operator can tell which one to revoke.
alter table credential add column name text not null default '';
