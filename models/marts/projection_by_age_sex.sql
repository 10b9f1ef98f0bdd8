{{ publish_view('published__ages', more=age_group_labels()) }}
