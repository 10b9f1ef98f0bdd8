-- The share of each ACS area in a locality, for homes (PUMA) and for last year's homes (MIGPUMA).
with

persons as (
    select * from {{ ref('input_acs_persons') }}
),

puma_sizes as (
    select
        state_code,
        vintage,
        puma_code,
        sum(weight) as population
    from persons
    group by all
),

vintages as (
    select distinct vintage from persons
),

-- A row without a vintage serves those that its region has no rows for.
listed as (
    select
        shares.region_id,
        vintages.vintage,
        shares.vintage is null as lacks_vintage,
        shares.area_id,
        shares.share,
        try_cast(shares.puma as integer) as full_code,
        full_code % 100000 as code,
        coalesce(
            nullif(full_code // 100000, 0),
            try_cast(regexp_extract(shares.area_id, '^(\d\d)\d{3}', 1) as integer),
            try_cast(shares.region_id as integer)
        ) as named_state_code
    from {{ ref('input_puma_shares') }} as shares
    inner join vintages on coalesce(shares.vintage = vintages.vintage, true) or vintages.vintage = 0
    where shares.level = 'locality' and shares.share > 0
    qualify rank() over (
        partition by shares.region_id, vintages.vintage order by shares.vintage desc nulls last
    ) = 1
),

-- Where no identifier names the state, it is the one with the most people in the listed areas.
likely_states as (
    select
        listed.region_id,
        puma_sizes.state_code
    from listed
    inner join puma_sizes using (vintage)
    where listed.code = puma_sizes.puma_code
    group by listed.region_id, puma_sizes.state_code
    qualify
        row_number() over (
            partition by listed.region_id
            order by sum(puma_sizes.population * listed.share) desc, puma_sizes.state_code asc
        ) = 1
),

pumas as (
    select
        region_id,
        listed.area_id,
        coalesce(listed.named_state_code, likely_states.state_code) as state_code,
        listed.vintage,
        listed.lacks_vintage,
        listed.code,
        sum(listed.share) as share
    from listed
    left join likely_states using (region_id)
    group by all
),

-- Most moves are local, so a PUMA lies in the MIGPUMA that most of its movers within the state came
-- from. The codes themselves do not tell: 00290 may join the PUMAs 00200, 00301 and 00500.
origins as (
    select
        state_code,
        vintage,
        puma_code,
        origin_code
    from persons
    where has_moved and origin_state_code = state_code and relation != 'group_quarters'
    group by state_code, vintage, puma_code, origin_code
    having count(*) >= 10
    qualify row_number() over (
        partition by state_code, vintage, puma_code order by sum(weight) desc, origin_code asc
    ) = 1
),

-- A PUMA may be a MIGPUMA by itself.
own as (
    select distinct
        origin_state_code as state_code,
        vintage,
        origin_code as puma_code,
        origin_code
    from persons
),

-- With too few movers to tell, a PUMA lies in the one that shares its first three digits.
blocks as (
    select
        state_code,
        vintage,
        puma_code,
        coalesce(own.origin_code, origins.origin_code, puma_code // 100 * 100) as block_code,
        puma_sizes.population
        / sum(puma_sizes.population) over (partition by state_code, vintage, block_code) as share
    from puma_sizes
    left join origins using (state_code, vintage, puma_code)
    left join own using (state_code, vintage, puma_code)
),

implied as (
    select
        pumas.region_id,
        pumas.area_id,
        state_code,
        vintage,
        pumas.lacks_vintage,
        blocks.block_code as code,
        sum(pumas.share * blocks.share) as share
    from pumas
    inner join blocks using (state_code, vintage)
    where pumas.code = blocks.puma_code
    group by all
)

select * from pumas
union all
select implied.* from implied
anti join pumas using (state_code, vintage, code)
