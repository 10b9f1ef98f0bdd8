-- Ages that lack a sex or an age group, or that miss their total.
with

sexes as (
    select
        area_id,
        date,
        sex,
        sum(population) as people,
        max(coalesce(age_end, 125)) as last_age,
        -- One bit for each five-year group that has anyone.
        bit_or(
            (2 << least(coalesce(age_end, 125) // 5, 17)) - (1 << least(age_start // 5, 17))
        ) filter (where population > 0) as filled,
        5 * (bit_count(xor(filled, filled + 1)) - 1) as first_empty
    from {{ ref('input_ages_as_given') }}
    group by all
),

areas as (
    select
        area_id,
        date,
        sum(people) as people,
        coalesce(sum(people) filter (where sex = 'male'), 0) as men,
        max(last_age) as last_age,
        bit_or(filled) as filled,
        -- In fewer people than this, a group can be empty by chance.
        min(format('no {}s in the group that starts at {}.', sex, first_empty))
        filter (where first_empty <= 85 and people >= if(first_empty < 75, 1500, 5000)) as gap
    from sexes
    group by area_id, date
),

lacking as (
    select
        'lack' as kind,
        area_id,
        date,
        people as oddness,
        format('has {:,} people by age on {}, but ', people::bigint, date) || case
            when men < 0.02 * people then format('{:,} men.', men::bigint)
            when men > 0.98 * people then format('{:,} women.', (people - men)::bigint)
            when filled % 8 = 0 then 'nobody under 15.'
            when people >= 3000 and last_age < 90
                then format('nobody over {0}. If the last group is open, end it in +.', last_age)
            else gap
        end as doubt
    from areas
    where people >= 200 and doubt is not null
),

gaps as (
    select
        'gap' as kind,
        area_id,
        date,
        abs(areas.people - totals.population) as oddness,
        format(
            'has ages for {} that add up to {:.0f}, but the total is {:.0f}. The total holds.',
            date, areas.people, totals.population
        ) as doubt
    from areas
    inner join {{ ref('input_totals') }} as totals using (area_id, date)
    where oddness > 0.05 * totals.population
)

select * from lacking
union all
select * from gaps
