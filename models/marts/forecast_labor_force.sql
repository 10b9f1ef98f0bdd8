{{ publish_view('published__labor_force', more='nullif(age_start // 5 * 5, 85) + 4 as age_end') }}
