-- The value that holds for each setting, as a list of text.
-- depends_on: {{ ref('settings_gate') }}
select
    name,
    coalesce(
        arg_max_null(given.items, given.precedence),
        if(
            name = 'methods',
            {{ sql_literal(method_names()) }},
            string_split(rules.default_value, ' ')
        )
    ) as items
from {{ ref('setting_rules') }} as rules
left join {{ ref('stg_settings') }} as given using (name)
group by name, rules.default_value
