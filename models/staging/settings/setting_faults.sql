-- Each value that its setting's rule does not allow, even if another value holds over it.
with

rules as (
    select
        * replace (
            if(name = 'methods', {{ sql_literal(method_names()) }}, string_split(choices, ' '))
                as choices
        ),
        type in ('texts', 'integers') as takes_list
    from {{ ref('setting_rules') }}
),

given as (
    select
        *,
        count(*) over (partition by name, precedence order by source_file, source_row) > 1
            as is_repeated
    from {{ ref('stg_settings') }}
),

judged as (
    select
        given.*,
        rules.* exclude (name),  -- noqa: RF02
        list_transform(given.items, lambda item: coalesce(
            case
                when rules.choices is not null then item in rules.choices  -- noqa: RF02
                when rules.type = 'boolean'
                    then lower(item) in ('true', 'false', 'yes', 'no')  -- noqa: RF02
                when rules.type = 'date' then try_cast(item as date)::varchar = item  -- noqa: RF02
                when rules.type in ('text', 'texts') then item is not null  -- noqa: RF02
                else
                    (rules.type = 'number' or regexp_full_match(item, '[-+]?\d+'))  -- noqa: RF02
                    and try_cast(item as double)  -- noqa: RF02
                    between coalesce(rules.minimum::double, -9e18)
                    and coalesce(rules.maximum::double, 9e18)
            end,
            false
        )) as verdicts
    from given
    left join rules using (name)
)

select
    source_file,
    source_row,
    case
        when type is null
            then
                name || ' is not a setting; expected any of '
                || (select string_agg(rules.name, ', ' order by rules.name) from rules)
        when is_repeated then name || ' is given twice; expected one value'
        else concat(
            name, ' is ',
            if(is_list, '[' || array_to_string(items, ', ') || ']', coalesce(items[1], 'a table')),
            '; expected ',
            case type
                when 'number' then 'a number'
                when 'integer' then 'a whole number'
                when 'integers' then 'a list of whole numbers'
                when 'boolean' then 'true or false'
                when 'date' then 'a date such as 2020-04-01'
                when 'text' then if(choices is null, 'text', 'one')
                else if(choices is null, 'a list of names or ids', 'a list of one or more')
            end,
            ' of ' || array_to_string(choices, ', '),
            if(type = 'texts', null, ' from ' || minimum),
            ' up to ' || maximum
        )
    end as message
from judged
where
    type is null or is_repeated or false in verdicts or (is_list and not takes_list)
    or (type = 'texts' and len(items) < minimum::double)
