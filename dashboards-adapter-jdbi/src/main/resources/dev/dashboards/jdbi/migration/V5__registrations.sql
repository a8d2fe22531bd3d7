create table registration (
  tenant text not null,
  namespace text collate "C" not null,
  name text collate "C" not null,
  -- JSON, kept as text because the order of a title's languages matters.
  document text not null,
  primary key (tenant, namespace, name)
);
