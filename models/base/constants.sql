-- The seed tuned_constants as one row, so that a formula can name them.
pivot (
    select
        name,
        value
    from {{ ref('tuned_constants') }}
) on name using any_value(value)
