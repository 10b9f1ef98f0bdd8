{% macro describe_backtests() %}
    {{ return({
        'outputs': {'intervals': 'method_intervals', 'scores': 'backtest_scores'},
    }) }}
{% endmacro %}
