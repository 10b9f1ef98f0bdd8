-- The table behind projection_by_age_sex_race. A list runs through races within sexes within ages.
{% call compact('area_id, year', 'races, counts') %}
select
    scenario,
    area_id,
    year,
    races,
    persons as counts
from {{ ref('microsimulation__population') }}
union all
select
    scenario,
    region_id as area_id,
    year,
    races,
    list(persons::integer order by position) as counts
from (
    select
        scenario,
        region_id,
        year,
        races,
        position,
        sum(persons) as persons
    from (
        select
            * exclude (persons),
            unnest(range(len(persons))) as position,
            unnest(persons) as persons
        from {{ ref('microsimulation__population') }}
    )
    group by all
)
group by all
{% endcall %}
