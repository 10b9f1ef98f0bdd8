-- Each locality's birth rates at the launch, repaired where their level or age pattern is
-- implausible.
with

observed as (
    select * from {{ ref('cohort_component__observed_fertility') }}
),

censuses as (
    select
        launch_id,
        area_id,
        decades_back,
        source,
        tfr,
        region_tfr,
        tfr / nullif(region_tfr, 0) as relative,
        -- The index of dissimilarity: the share of births that would have to change age group.
        1 - sum(least(share, region_share)) as dissimilarity
    from observed
    group by all
),

earlier as (
    select * from censuses
    where decades_back = 1 and source != 'child-woman ratio'
),

steadied as (
    select
        launch.*,
        if(
            launch.source != 'child-woman ratio'
            and greatest(launch.relative, earlier.relative)
            > settings.fertility_change_limit * least(launch.relative, earlier.relative),
            (launch.relative + earlier.relative) / 2 * launch.region_tfr,
            launch.tfr
        ) as steady_tfr
    from censuses as launch
    cross join {{ ref('settings') }} as settings
    left join earlier using (launch_id, area_id)
    where launch.decades_back = 0
),

judged as (
    select
        steadied.launch_id,
        steadied.area_id,
        steadied.decades_back,
        least(
            greatest(steadied.steady_tfr, settings.fertility_floor * steadied.region_tfr),
            settings.fertility_ceiling * steadied.region_tfr
        ) as moderated_tfr,
        -- Without a birth there is no pattern, whatever the limit.
        steadied.dissimilarity > settings.fertility_pattern_limit + 0.000000001
        or (steadied.tfr = 0 and steadied.source = 'births by age') as has_odd_pattern
    from steadied
    cross join {{ ref('settings') }} as settings
)

select
    observed.launch_id,
    observed.region_id,
    observed.area_id,
    observed.age_start,
    observed.women,
    observed.source,
    observed.tfr as observed_tfr,
    judged.moderated_tfr,
    -- The rates are per woman, students included.
    judged.moderated_tfr / 5 * if(judged.has_odd_pattern, observed.region_share, observed.share)
    * coalesce(observed.non_students / nullif(observed.women, 0), 1) as rate,
    case
        when judged.has_odd_pattern and judged.moderated_tfr != observed.tfr then 'both'
        when judged.has_odd_pattern then 'pattern'
        when judged.moderated_tfr != observed.tfr then 'level'
        else 'none'
    end as repair
from observed
inner join judged using (launch_id, area_id, decades_back)
