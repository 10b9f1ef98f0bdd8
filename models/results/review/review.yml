version: 2

models:
  - name: review__signs
    config: &if_needed
      enabled: "{{ var('methods', none) is none or 'forecast' in var('methods') | string }}"
    description: One row per locality and kind of sign that its data can show.
  - name: review__flags
    config: *if_needed
    description: One row per flagged locality and flag.

unit_tests:
  - name: only_the_oddest_tenth_of_localities_are_flagged
    model: review__flags
    description: >
      Of 20 localities, two are listed: b with both of its signs above 1, and then a. The third
      that is odd, c, is not.
    given:
      - input: ref('input_areas')
        format: sql
        rows: select 'r' as region_id, 'locality' as level from range(20)
      - input: ref('review__signs')
        format: sql
        rows: >
          select 'r' as region_id, * from (
            values ('a', 'x', 2.0), ('a', 'y', 0.9), ('b', 'x', 1.1), ('b', 'y', 3), ('c', 'x', 1.5)
          ) as _ (area_id, flag, oddness)
    expect:
      rows:
        - {area_id: b, flag: "y", rank: 1}
        - {area_id: b, flag: x, rank: 2}
        - {area_id: a, flag: x, rank: 3}
