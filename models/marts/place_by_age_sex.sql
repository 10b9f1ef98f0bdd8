{{ publish_view(
    'published__place_ages',
    cell_keys() ~ ', unnest(populations) as population, unnest(counts) as persons',
    age_group_labels()
) }}
