version: 2

models:
  - name: review__signs
    description: One row per locality and kind of sign that its data can show.
  - name: review__flags
    description: One row per flagged locality and flag.
  - name: review__answers
    description: One row per locality and flag whose advice the user has taken.
  - name: review__places
    description: One row per place that no baseline row steers.

unit_tests:
  - name: only_the_oddest_tenth_of_localities_are_flagged
    model: review__flags
    description: >
      Of 20 localities, two are listed: b with both of its signs above 1, and then a. The third
      that is odd, c, is not, and nor is d, whose flag a row has answered.
    given:
      - input: ref('input_areas')
        format: sql
        rows: select chr(97 + range::integer) as area_id, 'r' as region_id, 'locality' as level from range(20)
      - {input: ref('review__places'), format: sql, rows: "select '' as area_id where false"}
      - input: ref('review__signs')
        format: sql
        rows: >
          select 'r' as region_id, * from (
            values ('a', 'x', 2.0), ('a', 'y', 0.9), ('b', 'x', 1.1), ('b', 'y', 3), ('c', 'x', 1.5),
              ('d', 'x', 9)
          ) as _ (area_id, flag, oddness)
      - {input: ref('review__answers'), format: sql, rows: "select 'd' as area_id, 'x' as flag"}
    expect:
      rows:
        - {area_id: b, flag: "y", rank: 1}
        - {area_id: b, flag: x, rank: 2}
        - {area_id: a, flag: x, rank: 3}
