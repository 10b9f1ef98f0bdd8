-- The current launch's cells in whole persons, for localities and regions.
{{ config(materialized='ephemeral') }}

select * from {{ ref('rounded_locality_ages') }}
union all by name
select * from {{ ref('rounded_region_ages') }}
