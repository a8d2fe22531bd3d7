insert into dashboards_demo.earthquakes
select event ->> 'id',
  to_timestamp(cast(event #>> '{properties,time}' as bigint) / 1000),
  event #>> '{properties,place}',
  event #>> '{properties,type}',
  cast(event #>> '{properties,mag}' as numeric),
  cast(event #>> '{geometry,coordinates,2}' as numeric),
  cast(event #>> '{geometry,coordinates,1}' as numeric),
  cast(event #>> '{geometry,coordinates,0}' as numeric)
from jsonb_array_elements(cast(:feed as jsonb) -> 'features') as event
