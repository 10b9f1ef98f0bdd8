-- The ages of the years that the ensemble publishes.
select ages.* from {{ ref('ensemble__locality_ages') }} as ages
inner join {{ launches_of('ensemble') }} as launches using (launch_id, region_id)
where ages.year in launches.age_years
