select * from {{ ref('cc_survival') }}
where not coalesce(survival > 0 and survival < 1, false)
