-- A piece of a long content or document. All versions of a dashboard that have the piece share it.
create table chunk (
  dashboard_id uuid not null references dashboard on delete cascade,
  -- The first 128 bits of the text's SHA-256.
  digest uuid not null,
  text text not null,
  created_by text not null,
  primary key (dashboard_id, digest)
);

-- A text is either whole in its own column, as all earlier ones stay, or a list of chunks with its length in bytes.
alter table dashboard_version
  alter column content drop not null,
  add column content_chunks uuid[],
  add column content_bytes integer,
  add column document_chunks uuid[],
  add column document_bytes integer;

-- The bytes that a caller has stored under a dashboard, which quotas add up. Each row of a table counts 512 more.
create table storage_usage (
  dashboard_id uuid not null references dashboard on delete cascade,
  subject text not null,
  tenant text not null,
  is_personal boolean not null,
  bytes bigint not null,
  primary key (dashboard_id, subject)
);

create index storage_usage_by_tenant on storage_usage (tenant);

insert into storage_usage (dashboard_id, subject, tenant, is_personal, bytes)
select d.id, stored.subject, d.tenant, d.page_owner is not null, sum(512 + stored.bytes)
from dashboard d join (
    select dashboard_id, created_by, octet_length(message) + octet_length(content) + coalesce(octet_length(document), 0)
    from dashboard_version
    union all
    select dashboard_id, created_by, octet_length(text) + octet_length(array_to_string(tags, '')) from annotation
    union all
    select dashboard_id, subject.name, octet_length(locked_filters) from share join subject on subject.number = changed_by
    union all
    select dashboard_id, dashboard.created_by, octet_length(content) from baseline join dashboard on id = dashboard_id
  ) as stored (dashboard_id, subject, bytes) on stored.dashboard_id = d.id
group by d.id, stored.subject;
