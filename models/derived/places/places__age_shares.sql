-- Each place's share of its locality's cells, a decade at a time from its count of ages. Part of a
-- share stays with the place, part goes with the cohort, and all of it follows the place's growth.
with recursive

counted as (
    select * from {{ ref('places__counted_ages') }}
),

-- The places without ages go with the balance. Before the launch a place has its launch's share.
totals as (
    select
        locality_id,
        layer,
        if(counted.year is null, '', area_id) as area_id,
        trends.year,
        sum(trends.share) as share
    from {{ ref('base__place_trends') }} as trends
    left join counted using (locality_id, layer, area_id)
    group by all
),

decades as (
    select
        counted.locality_id,
        counted.layer,
        counted.area_id,
        steps.year::integer as year,
        arg_min(totals.share, abs(totals.year - steps.year)) + 1e-9 as share_of_all
    from counted
    inner join totals using (locality_id, layer, area_id)
    cross join range(counted.year + 10, totals.year + 10, 10) as steps (year)
    group by all
),

weights_by_age as (
    select
        ages.age,
        constants.place_own_ages,
        case
            when ages.age = 10 or ages.age between 35 and 45
                then constants.place_family_cohort_weight
            when ages.age >= 50 then constants.place_old_cohort_weight
            else 0
        end as weight
    from range(0, 90, 5) as ages (age)
    cross join {{ ref('constants') }} as constants
),

cohort_weights as (
    select
        place_own_ages,
        repeat(list(weight order by age), 2) as cohort_weights
    from weights_by_age
    group by place_own_ages
),

steps as (
    select
        locality_id,
        layer,
        area_id,
        year,
        people / sum(people) over (partition by locality_id, layer) as share_of_all,
        shares
    from counted
    union all
    (
        with

        -- Those aged 85 and over come from the two oldest groups before them, and from themselves.
        aged as (
            select
                decades.*,
                {{ each_cell('(
                    place_own_ages * ((1 - cohort_weights[cell]) * last.shares[cell] + cohort_weights[cell] * if(
                        cell % 18 = 0, list_avg(last.shares[cell - 2:cell]), last.shares[greatest(cell - 2, 1)]
                    )) + (1 - place_own_ages) * last.share_of_all
                ) * decades.share_of_all / last.share_of_all') }} as weights
            from (select * replace (year + 10 as year) from steps) as last
            inner join decades using (locality_id, layer, area_id, year)
            cross join cohort_weights
        ),

        sums as (
            select
                locality_id,
                layer,
                {{ sum_of_cells('weights') }} as sums
            from aged
            group by all
        )

        select
            aged.* exclude (weights),  -- noqa: RF02
            {{ each_cell('weights[cell] / sums[cell]') }} as shares
        from aged
        inner join sums using (locality_id, layer)
    )
)

select * exclude (share_of_all) from steps
