select * from {{ ref('backtest_scores') }}
order by measure desc, size_class asc, horizon asc, launch_year asc, method asc
