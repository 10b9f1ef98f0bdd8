-- Every method's localities by age and sex. A backtest keeps the years that a census can score.
{{ scored_outputs('ages') }}
