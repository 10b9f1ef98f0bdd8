-- The current launch's cells in whole persons. A region's cell is the sum of its localities'.
with

cells as (
    select
        ages.* exclude (launch_id),  -- noqa: RF02
        totals.persons as total
    from {{ ref('method_ages') }} as ages
    inner join {{ ref('rounded_totals') }} as totals
        using (method, launch_id, scenario, area_id, year)
),

localities as (
    select
        * exclude (total),
        {{ round_to_total(
            'population', 'total', 'method, scenario, area_id, year', 'age_start, sex'
        ) }} as persons
    from cells
)

{{ with_regions(
    'localities', 'method, scenario, region_id, year, sex, age_start',
    population='double', persons='bigint'
) }}
