-- The second pass again, for the localities whose migration must make up a gap to the controls.
with

localities as (
    select distinct
        'baseline' as scenario,
        area_id
    from {{ ref('forecast__controlled_totals') }}
)

select * from ({{ steered_pass('localities', totals=ref('forecast__controlled_totals')) }})
