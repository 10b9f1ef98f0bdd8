{{ publish_view('published__life_tables') }}
