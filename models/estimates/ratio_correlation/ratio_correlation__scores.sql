-- Each model's statistics and the error that it is judged by, or the problem that rules it out.
with

terms as (
    select * from {{ ref('ratio_correlation__terms') }}
),

censuses as (
    select * from {{ ref('census_series') }}
    where next_census_date is null
),

models as (
    select
        region_id,
        model,
        source,
        count_if(indicator != 'intercept') as size,
        bool_or(indicator = 'intercept') as has_intercept,
        bool_and(indicator in ('intercept', 'births', 'deaths')) as is_vital_only,
        string_agg(indicator, ', ' order by indicator) filter (where indicator != 'intercept')
            as indicators
    from terms
    group by region_id, model, source
),

known as (
    select distinct
        region_id,
        indicator,
        years,
        unnest([if(is_known_at_base, base_year, null), if(is_known, year, null)]) as year
    from {{ ref('ratio_correlation__ratios') }}
),

-- A fit needs its indicators at two censuses, and an equation only at the last.
needed as (
    select
        terms.*,
        unnest([
            if(terms.source = 'equation', null, year(censuses.previous_census_date)),
            censuses.census_year
        ]) as year
    from terms
    inner join censuses using (region_id)
    where terms.indicator != 'intercept'
),

gaps as (
    select
        needed.region_id,
        needed.model,
        string_agg(
            needed.indicator || ' in ' || needed.year, ', ' order by needed.indicator, needed.year
        ) as missing
    from needed
    anti join known using (region_id, indicator, years, year)
    semi join {{ ref('ratio_correlation__periods') }} using (region_id)
    group by needed.region_id, needed.model
),

errors as (
    select
        region_id,
        model,
        test,
        avg(abs(household_percent_error)) as mape
    from {{ ref('ratio_correlation__predictions') }}
    group by region_id, model, test
),

fits as (
    select * exclude (period, coefficients, left_out_ids, left_out_ratios, plots)
    from {{ ref('ratio_correlation__fits') }}
    where period = 'last'
),

judged as (
    select
        *,
        -- In sample, the largest of many generated candidates would nearly always win.
        case source
            when 'given' then 'in_sample'
            when 'generated' then 'leave_one_out'
            else 'last_census'
        end as test
    from models
)

select
    judged.*,
    fits.* exclude (region_id, model, problem),
    errors.mape,
    case
        when judged.source != 'equation' and censuses.previous_census_date is null
            then 'a fit needs two censuses of the localities in population_totals'
        when judged.source = 'equation' and not judged.has_intercept
            then 'estimate_equation has no row for the intercept'
        when judged.size = 0 then 'estimate_equation has no indicator'
        when gaps.missing is not null
            then 'indicators has no value above zero, for most localities, of ' || gaps.missing
        when judged.source != 'equation' and fits.model is null
            then 'no locality has counts at both of the last two censuses'
        else fits.problem
    end as problem
from judged
inner join censuses using (region_id)
left join gaps using (region_id, model)
left join fits using (region_id, model)
left join errors using (region_id, model, test)
