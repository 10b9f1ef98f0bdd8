-- Age detail on today's boundaries, before it is scaled to the totals.
{{ config(tags=['temporary']) }}

select * from ({{ people_by_cell(ref('stg_population_by_age'), 'ages', ['basis']) }})
-- A census holds over an estimate of the same day.
qualify basis = min(basis) over (partition by area_id, date)
