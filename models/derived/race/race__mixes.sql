-- The cohorts' mix of races in each year. A cohort carries its mix as it ages, and drifts at half
-- the pace of those who last passed through its ages, fading with a half-life of ten years. A
-- newborn's is that of the mothers, corrected by how young children differed from them at the
-- start.
with recursive

fertility as (
    select
        age // 5 * 5 as age_start,
        sum(share) as fertility
    from ({{ model_fertility() }})
    group by all
),

lists as (
    select
        cells.region_id,
        cells.area_id,
        cells.year as start_year,
        cells.sex,
        cells.race,
        list(cells.cohort_share order by age_start) as shares,
        list(cells.drift order by age_start) as drifts,
        -- All of a group's women weigh the same, whatever their race.
        list(
            if(sex = 'female', coalesce(fertility.fertility, 0) * (cells.women + 0.001) / 5, 0)
            order by age_start
        )
            as weights
    from (
        select
            *,
            sum(people) over (partition by area_id, sex, age_start) as women
        from {{ ref('race__start') }}
    ) as cells
    left join fertility using (age_start)
    group by all
),

{% set group = 'least((i - 1) // 5, 17) + 1' %}
starts as (
    select
        lists.*,
        launches.horizon_year,
        {{ each_age('shares[' ~ group ~ ']') }} as mix,
        {{ each_age('drifts[least((i + 4) // 5, 17) + 1]') }} as drift,
        {{ each_age('weights[' ~ group ~ ']') }} as births,
        -- A few children of a race that few mothers are of must not multiply in each generation.
        least(greatest(
            (avg(lists.shares[1]) over by_race + 0.001) / (
                sum(list_dot_product(lists.shares, lists.weights)) over by_race
                / sum(list_sum(lists.weights)) over by_race + 0.001
            ),
            1 / 3
        ), 3) as correction
    from lists
    inner join {{ launches_of('forecast') }} as launches using (region_id)
    where launches.is_current
    window by_race as (partition by area_id, race)
),

years as (
    select
        area_id,
        sex,
        race,
        start_year as year,
        mix
    from starts
    union all
    (
        with

        mothers as (
            select
                starts.* exclude (mix),  -- noqa: RF02
                years.year,
                years.mix,
                starts.correction
                * sum(list_dot_product(years.mix, starts.births)) over (partition by area_id, race)
                    as newborn
            from years
            inner join starts using (area_id, sex, race)
            where years.year < starts.horizon_year
        ),

        shares as (
            select
                *,
                {{ rake('newborn', 1, 'area_id, sex') }} as newborn_share,
                0.5 * pow(0.5, (year - start_year) / 10) as pace
            from mothers
        )

        select
            area_id,
            sex,
            race,
            year + 1 as year,
            {{ each_age('if(i = 1, newborn_share, mix[i - 1] * exp(pace * drift[i]))') }} as mix
        from shares
    )
),

groups as (
    select
        area_id,
        year,
        sex,
        race,
        unnest(range(0, 90, 5))::integer as age_start,
        unnest({{ age_group_sums('mix') }}) as weight
    -- Most of those aged 85 and over are under 95.
    from (select * replace (mix[1:95] as mix) from years) as ages
)

select
    * exclude (weight),
    {{ rake('weight', 1, 'area_id, year, sex, age_start') }} as share
from groups
