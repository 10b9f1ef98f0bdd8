-- People in group quarters, in the detail that they came in.
{{ people_by_cell(ref('stg_group_quarters'), 'group_quarters', ['type']) }}
