-- The flags that the user has answered, by a row of the baseline for the locality itself.
{% set of_the_total = ['migration', 'trend_break', 'methods_disagree', 'backtest_miss'] %}
select
    area_id,
    unnest({{ of_the_total }}) as flag
from {{ ref('launch_controls') }}
where method = 'forecast' and is_used and scenario = 'baseline'
union distinct
select
    area_id,
    unnest(if(first_age is null, {{ of_the_total }}, ['migration_by_age'])) as flag
from {{ ref('input_overrides') }}
where scenario = 'baseline' and measure in ('net_migration', 'migration_scale')
union distinct
select
    area_id,
    unnest(['backtest_miss', if(kind = 'residents', null, 'group_quarters')]) as flag
from {{ ref('forecast__plans') }}
where scenario = 'baseline' and not is_shared
