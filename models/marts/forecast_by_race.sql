{{ publish_view('published__races', more=age_group_labels()) }}
