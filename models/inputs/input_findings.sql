-- What a user should know about inputs that were read all the same.
with

age_sums as (
    select
        area_id,
        date,
        sum(population) as detail
    from {{ ref('input_ages_as_given') }}
    group by all
),

age_gaps as (
    select
        'warning' as severity,
        totals.area_id,
        format(
            'The ages of {} add up to {:.0f}, but the total is {:.0f}. The total holds.',
            totals.date, age_sums.detail, totals.population
        ) as message
    from age_sums
    inner join {{ ref('input_totals') }} as totals using (area_id, date)
    where abs(age_sums.detail - totals.population) > 0.05 * totals.population
)

select
    severity,
    file,
    "row",
    message
from {{ ref('stg_file_findings') }}
union all by name
select * from age_gaps
union all by name
select * from {{ ref('published_findings') }}
