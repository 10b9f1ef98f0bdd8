{{ publish_view(
    'published__single_ages',
    'unnest(range(101))::integer as age, unnest(populations) as population, unnest(counts) as persons'
) }}
