{#
    A period life table for each sex and combination of `keys`, from central death rates.

    `rates` holds the keys, sex, age_start, age_end (null if open) and mx, in groups of any width.
    `separation` names a column of years lived in a group by those who die in it, where known.
#}
{% macro life_table(rates, keys, separation=none) -%}
    {%- set table = (keys + ['sex']) | join(', ') -%}
    with

    given_rates as materialized (
        select {{ table }}, age_start, age_end, mx, {{ separation or 'null' }} as known_ax from {{ rates }}
    ),

    -- The windows below sort by one number, and not by several columns of text.
    numbered_tables as materialized (
        select {{ table }}, arg_min_null(mx, age_start) as infant_mx, row_number() over () as table_number
        from given_rates
        group by {{ table }}
    ),

    intervals as (
        select table_number, infant_mx, given_rates.*, age_end - age_start + 1 as width
        from given_rates
        inner join numbered_tables on
            {%- for name in table.split(',') | map('trim') %}
            {{ 'and ' if not loop.first }}given_rates.{{ name }} is not distinct from numbered_tables.{{ name }}
            {%- endfor %}
    ),

    separated as (
        select
            table_number,
            age_start,
            age_end,
            width,
            -- Without a floor, an open group that saw no deaths would live forever.
            if(width is null, greatest(mx, 1 / greatest(110 - age_start, 5)), mx)::double as mx,
            {{ 'known_ax' if separation else separation_factor() }} as ax
        from intervals
    ),

    probabilities as (
        select
            *,
            -- The cap leaves survivors for the later groups, whatever the rate.
            if(width is null, 1, least(width * mx / (1 + (width - ax) * mx), 0.999)) as qx
        from separated
    ),

    survivors as (
        select
            *,
            100000 * coalesce(product(1 - qx) over younger, 1) as lx
        from probabilities
        window younger as (
            partition by table_number order by age_start rows between unbounded preceding and 1 preceding
        )
    ),

    lived as (
        select
            *,
            if(width is null, lx / mx, lx * (width * (1 - qx) + ax * qx)) as person_years,
            sum(person_years) over (partition by table_number order by age_start desc rows unbounded preceding) as tx
        from survivors
    )

    select
        {{ table }},
        age_start,
        age_end,
        mx,
        if(width is null, 1 / mx, ax) as ax,
        qx,
        lx,
        lx * qx as dx,
        person_years,
        tx,
        tx / lx as ex
    from lived
    inner join numbered_tables using (table_number)
{%- endmacro %}

{#
    Coale and Demeny's factors under age 5. Above it, those that Reed and Merrell's formula implies,
    which keep the probability of dying under 1 at any rate.
#}
{% macro separation_factor() -%}
    case
        when age_start = 0 and width = 1 and sex = 'male' then least(0.045 + 2.684 * infant_mx, 0.33)
        when age_start = 0 and width = 1 then least(0.053 + 2.8 * infant_mx, 0.35)
        when age_start = 1 and width = 4 and sex = 'male' then greatest(1.651 - 2.816 * infant_mx, 1.352)
        when age_start = 1 and width = 4 then greatest(1.522 - 1.518 * infant_mx, 1.361)
        when width * mx < 0.00001 then width / 2 + 0.008 * width * width
        else width + 1 / mx - width / (1 - exp(-width * mx - 0.008 * pow(width, 3) * mx * mx))
    end
{%- endmacro %}
