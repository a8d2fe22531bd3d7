-- The last time that the host called a query's cached results out of date. An empty tenant stands for all.
create table invalidation (
    query text not null,
    tenant text not null,
    serial bigint not null unique,
    primary key (query, tenant)
);
