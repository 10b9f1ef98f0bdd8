{#
    Vital records, with a region in place of each empty area_id: one of the other records' regions,
    in their proportions, or else the only one that is built.
#}
{% macro with_record_regions(rows) -%}
    (
        with

        shares as (
            select
                if(level = 'region', area_id, parent_id) as region_id,
                (sum(count(*)) over (order by region_id) - count(*)) / sum(count(*)) over () as from_share
            from {{ rows }}
            inner join {{ ref('listed_areas') }} using (area_id)
            where level != 'place'
            group by region_id
        ),

        built as (
            select if(count(*) = 1, min(area_id), null) as region_id from {{ ref('input_areas') }}
            where level = 'region'
        )

        select records.* replace (coalesce(
            area_id, shares.region_id, (select region_id from built),
            error(source_file || ': no record has an area_id, and there are several regions; expected the id of a region or a locality')
        ) as area_id)
        from {{ rows }} as records
        -- Multiples of the golden ratio spread any run of rows evenly.
        asof left join shares on source_row * 0.618034e0 % 1 >= shares.from_share
    )
{%- endmacro %}
