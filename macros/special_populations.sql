{#
    Adds to each row of `wanted` (launch_id, cutoff, area_id, time) the given size of the special
    populations: given_group_quarters, interpolated, and given_students, who live outside them, from
    each campus's nearest year. Either is null where the locality has no such input.
#}
{% macro special_sizes(wanted) -%}
    with

    group_quarters_totals as (
        select launch_id, area_id, {{ decimal_year('date') }} as time, sum(population) as value
        from {{ ref('input_group_quarters') }}
        inner join {{ ref('launches') }} using (region_id)
        where date <= cutoff
        group by all
    ),

    with_group_quarters as (
        {{ interpolate_series(wanted, 'group_quarters_totals', ['launch_id', 'area_id'], 'given_group_quarters') }}
    ),

    campuses as (
        select
            launch_id,
            area_id,
            wanted.time,
            arg_min(
                greatest(enrollment.students - enrollment.students_in_group_quarters, 0),
                (abs(enrollment.year - floor(wanted.time)), enrollment.year)
            ) as students
        from {{ wanted }} as wanted
        inner join {{ ref('input_enrollment') }} as enrollment using (area_id)
        where enrollment.observed_on <= wanted.cutoff
        group by launch_id, area_id, wanted.time, enrollment.campus
    )

    select with_group_quarters.* exclude (given_group_quarters_span), enrolled.given_students
    from with_group_quarters
    left join (select launch_id, area_id, time, sum(students) as given_students from campuses group by all) as enrolled
        using (launch_id, area_id, time)
{%- endmacro %}

{# The stated percent of people of each sex and single age who are in each special population. #}
{% macro special_profiles() -%}
    select
        kind,
        unnest(['female', 'male']) as sex,
        age::integer as age,
        unnest([female, male]) / 100 as share
    from {{ ref('special_population_profiles') }}
    inner join range(101) as ages (age) on age between age_start and age_end
{%- endmacro %}

{# The kind of special population that a type of group quarters names, if any. #}
{% macro quarters_kind(type) -%}
    case
        when regexp_matches({{ type }}, 'college|universit|student|dorm') then 'college'
        when regexp_matches({{ type }}, 'juvenile') then 'juvenile'
        when regexp_matches({{ type }}, 'correction|prison|jail') then 'correctional'
        when regexp_matches({{ type }}, 'militar|barrack') then 'military'
        when regexp_matches({{ type }}, 'nursing') then 'nursing'
        when {{ type }} = 'other' then 'other'
    end
{%- endmacro %}
