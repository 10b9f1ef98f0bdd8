{{ publish_view('published__ranges', more='population as value, ' ~ each_coverage()) }}
