{{ publish_view(
    'published__simulated_ages',
    'unnest(range(len(counts))) as position, unnest(counts)::bigint as persons',
    "'microsimulation' as method, " ~ simulated_traits()
) }}
