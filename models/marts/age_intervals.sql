{{ publish_view('published__age_intervals', more=age_group_labels() ~ ', ' ~ each_coverage()) }}
