select * from {{ ref('cohort_component__survival') }}
where not coalesce(survival > 0 and survival < 1, false)
