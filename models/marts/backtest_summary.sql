select * from {{ ref('backtest_scores') }}
order by measure desc, size_class, horizon, launch_year, method
