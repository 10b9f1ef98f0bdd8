{{ publish_view('published__age_intervals', more=age_group_labels() ~ ',
    unnest([0.8, 0.95])::double as coverage,
    unnest([lower_80, lower_95]) as lower_bound,
    unnest([upper_80, upper_95]) as upper_bound
') }}
