{{ publish_view('published__migration', more=age_group_labels()) }}
