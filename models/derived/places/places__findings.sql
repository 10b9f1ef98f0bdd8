-- The bounds that could not be kept, and the rows and places that the forecast could not use.
with

totals as (
    select * from {{ ref('places__totals') }}
    where abs(overflow) > 0.5 or is_over_capacity
),

rows as (
    {%- for table in ['controls', 'capacity', 'planned_changes'] %}
        {{ 'union all' if not loop.first }}
        select
            '{{ table }}' as given_in,
            scenario,
            region_id,
            area_id,
            source_file,
            source_row
        from {{ ref('input_' ~ table) }}
        where level = 'place'
    {%- endfor %}
),

unprojected as (
    select * from {{ ref('input_areas') }} as areas  -- noqa: RF02
    semi join {{ launches_of('forecast') }} using (region_id)
    anti join {{ ref('places__start') }} using (area_id)
    where areas.level = 'place'
)

select * from (
    {{ row_warning("in scenario {totals.scenario}, the places of the layer {layer}
        {if(max(overflow) > 0.5,
        'have no room for', 'ask for more than their locality has, by')} {max(abs(overflow)):,.0f}
        people, first in {min(year)}. The locality's total holds, so its places miss their bounds.",
        'totals.locality_id', "'forecast'") }}
    from totals
    inner join rows using (area_id)
    where abs(totals.overflow) > 0.5 and rows.scenario in (totals.scenario, 'baseline')
    group by totals.scenario, totals.locality_id, totals.layer, rows.source_file, rows.source_row
    qualify rows.source_row = min(rows.source_row)
        over (partition by totals.scenario, totals.locality_id, totals.layer)
)
union all by name
{{ row_warning("in scenario {totals.scenario}, the capacity gives way to the place's controls or
    planned changes from {min(year)} on.", method="'forecast'") }}
from totals
inner join rows using (area_id)
where
    totals.is_over_capacity
    and rows.given_in = 'capacity'
    and rows.scenario in (totals.scenario, 'baseline')
group by totals.scenario, area_id, rows.source_file, rows.source_row
union all by name
{{ row_warning("the place has no count of homes in households, so its people are taken to fill
    {sum(homes):,.0f}.", method="'forecast'") }}
from rows
inner join {{ ref('places__start') }} as start using (area_id)
where rows.given_in = 'capacity' and not start.has_homes
group by area_id, rows.source_file, rows.source_row
union all by name
{{ row_warning("the place is not projected, since it has no total from the last census on.",
    method="'forecast'") }}
from rows
semi join unprojected using (area_id)
union all by name
{{ finding('warning', "{count(*)} places, such as {min(area_name)}, are not projected, since they
    have no total from the last census on, at a date when their locality has one.",
    'region_id', "'forecast'") }}
from unprojected
group by region_id
