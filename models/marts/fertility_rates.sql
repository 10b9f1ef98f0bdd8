{{ publish_view('published__fertility') }}
