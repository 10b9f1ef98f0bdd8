-- Every method's localities by age and sex. A backtest keeps the years that a census can score.
-- Reading the methods' own tables again is quicker than storing a copy of them.
{{ config(materialized='ephemeral') }}

{{ scored_outputs('ages') }}
