{% call publish('region_id, model, test', method='ratio_correlation') %}
with

errors as (
    select
        *,
        if(test = 'next_census', 'population', 'household_population') as measure,
        abs(if(test = 'next_census', percent_error, household_percent_error)) as miss
    from {{ ref('ratio_correlation__predictions') }}
    where test != 'estimate'
)

select
    region_id,
    model,
    test,
    measure,
    count(miss)::integer as n,
    count_if(miss <= 1)::integer as within_1_percent,
    count_if(miss <= 2)::integer as within_2_percent,
    count_if(miss <= 3)::integer as within_3_percent,
    count_if(miss <= 4)::integer as within_4_percent,
    count_if(miss <= 5)::integer as within_5_percent,
    count_if(miss > 5)::integer as above_5_percent,
    avg(miss) filter (where miss > 5) as mean_error_above_5_percent,
    avg(miss) as mape,
    avg(abs(percent_error)) as total_population_mape
from errors
group by region_id, model, test, measure
{% endcall %}
