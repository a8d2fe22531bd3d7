-- Tokens, sign-in links and sessions. The secrets themselves are never stored.
create table credential (
  id bigint generated always as identity primary key,
  hash bytea not null unique,
  kind text not null,
  claims text not null,
  created_at timestamptz not null default now(),
  expires_at timestamptz
);

create index credential_by_expiry on credential (expires_at) where expires_at is not null;
