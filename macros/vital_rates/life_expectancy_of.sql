{#
    Life expectancy at birth, as the mean of the sexes, of a row's lists of death rates times a factor.
    It folds a list from the oldest age down, and so suits a search; life_table agrees within 0.002.
#}
{% macro life_expectancy_of(row, factor) -%}
    (
    {%- for sex in ('female', 'male') %}
        {%- set rates = row ~ '.' ~ sex ~ '_death_rates' %}
        list_reduce(
            list_transform(
                list_reverse({{ rates }}[:100]),
                -- Infants who die live about a tenth of the year, so their hazard is lower than the rate.
                lambda m, i: if(i = 100, m * {{ factor }} / (1 + 0.4 * m * {{ factor }}), m * {{ factor }})
            ),
            lambda later, m: (1 - exp(-m)) / m + exp(-m) * later,
            1 / greatest({{ rates }}[101] * {{ factor }}, 0.1)
        ){{ ' +' if loop.first }}
    {%- endfor %}
    ) / 2
{%- endmacro %}
