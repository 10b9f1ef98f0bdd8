-- Each doubt as a warning that names its area, and the file that the figure came from.
{{ config(materialized='ephemeral') }}
with

doubts as (
    select
        'population' as topic,
        *
    from {{ ref('doubted_totals') }}
    union all by name
    select
        'ages' as topic,
        *
    from {{ ref('doubted_ages') }}
    union all by name
    select * from {{ ref('doubted_events') }}
    union all by name
    select * from {{ ref('doubted_assumptions') }}
),

-- In the order in which they hold: the user's rows, then the publishers' counts and newest files.
given as (
    {% for table, topic, date in [
        ('population_totals', 'population', 'date'),
        ('population_by_age', 'ages', 'date'),
        ('births', 'births', 'make_date(year.last_year, 12, 31)'),
        ('deaths', 'deaths', 'make_date(year.last_year, 12, 31)'),
        ('components', 'components', 'make_date(year, 6, 30)'),
        ('group_quarters', 'group_quarters', 'date'),
        ('enrollment', 'enrollment', 'make_date(year, 12, 31)'),
    ] %}
        select
            '{{ topic }}' as topic,
            area_id,
            {{ date }} as date,
            source_file,
            source_row,
            -99999 as place
        from {{ ref('stg_' ~ table) }}
        union all
    {% endfor %}
    select
        if(starts_with(measure, 'component'), 'components', measure) as topic,
        area_id,
        date,
        source_file,
        source_row,
        if(standing = 'count', -9999, 0) - coalesce(vintage, 0) as place
    from {{ ref('published_rows') }}
    where figure is not null
),

wanted as (
    select distinct
        topic,
        area_id,
        unnest([date, earlier_date]) as date
    from doubts
),

origins as (
    select
        wanted.*,
        given.source_file,
        given.source_row
    from wanted
    inner join given using (area_id, date)
    -- A total may be the sum of ages.
    where given.topic = wanted.topic or (wanted.topic = 'population' and given.topic = 'ages')
    qualify
        row_number() over (
            partition by wanted.topic, wanted.area_id, wanted.date
            order by given.topic != wanted.topic, given.place, given.source_file, given.source_row
        ) = 1
),

placed as (
    select
        doubts.topic,
        doubts.kind,
        doubts.oddness,
        doubts.area_id,
        coalesce(doubts.source_file, origins.source_file) as file,
        coalesce(doubts.source_row, origins.source_row) as "row",
        concat(
            format('{} ({}) {}', areas.area_name, areas.area_id, doubts.doubt),
            ' The earlier figure is from ' || nullif(earlier.source_file, file) || '.'
        ) as message,
        row_number() over (
            partition by doubts.area_id, doubts.topic, doubts.kind
            order by doubts.oddness desc, doubts.doubt asc
        ) as place_in_area
    from doubts
    inner join {{ ref('input_areas') }} as areas on doubts.area_id = areas.area_id
    left join origins
        on
            doubts.topic = origins.topic
            and doubts.area_id = origins.area_id
            and doubts.date = origins.date
    left join origins as earlier
        on
            doubts.topic = earlier.topic
            and doubts.area_id = earlier.area_id
            and doubts.earlier_date = earlier.date
),

-- A slip in a whole column must not bury the other warnings.
ranked as (
    select
        *,
        row_number() over (
            partition by file, topic, kind order by place_in_area asc, oddness desc, message asc
        ) as place,
        count(*) over (partition by file, topic, kind) - 10 as more
    from placed
)

select
    if(place <= 10, 'warning', 'info') as severity,
    file,
    "row",
    area_id,
    message || if(place = 10 and more > 0, format(' {:,} more like it are notes.', more), '')
        as message
from ranked
