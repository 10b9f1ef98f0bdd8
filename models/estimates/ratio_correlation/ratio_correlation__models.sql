-- The choice among a region's models: the lowest error of those that pass three tests.
-- Births and deaths say nothing of migration, so a model of those alone has to be named.
with

settings as (
    select
        estimate_significance as significance,
        coalesce(
            estimate_model,
            (select any_value('estimate_equation') from {{ ref('input_estimate_equation') }})
        ) as named_model,
        if(estimate_model is null, 'estimate_equation', 'the setting estimate_model') as named_by
    from {{ ref('settings') }}
),

tested as (
    select
        scores.*,
        settings.named_model,
        settings.named_by,
        nullif(concat_ws(
            ' and ',
            if(
                scores.shapiro_p < settings.significance,
                format('Shapiro-Wilk (p = {:.2g})', scores.shapiro_p), null
            ),
            if(
                scores.white_p < settings.significance,
                format('White''s test (p = {:.2g})', scores.white_p), null
            ),
            if(
                scores.breusch_pagan_p < settings.significance,
                format('Breusch-Pagan (p = {:.2g})', scores.breusch_pagan_p), null
            )
        ), '') as failed_tests
    from {{ ref('ratio_correlation__scores') }} as scores
    cross join settings
),

ranked as (
    select
        *,
        first_value(model) over (
            partition by region_id
            order by
                problem is not null, is_vital_only, failed_tests is not null, round(mape, 8),
                size, model
        ) as best_model,
        replace(test, '_', '-') || format(' MAPE ({:.2f}%)', mape) as score
    from tested
),

chosen as (
    select
        *,
        problem is null and coalesce(
            model = named_model,
            model = best_model and not is_vital_only
            and (source != 'generated' or failed_tests is null)
        ) as is_selected
    from ranked
)

select
    * exclude (named_by, best_model, score),
    case
        when problem is not null then 'cannot be used: ' || problem
        when is_selected and named_model is not null
            then concat('selected: given by ', named_by, ', though it fails ' || failed_tests)
        when named_model is not null
            then concat('not selected: ', named_by, ' holds', '; it fails ' || failed_tests)
        when is_selected and failed_tests is null
            then 'selected: the lowest ' || score || ' of the candidates that pass all three tests'
        when is_selected
            then
                'selected: all candidates fail a test, and this has the lowest ' || score
                || '; it fails ' || failed_tests
        when is_vital_only then 'dropped: births and deaths alone cannot show migration'
        when failed_tests is not null then 'dropped: fails ' || failed_tests
        else
            'not selected: passes all three tests, but its ' || score
            || ' is no lower than that of ' || best_model
    end as reason
from chosen
