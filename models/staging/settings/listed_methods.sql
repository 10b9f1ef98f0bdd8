-- The methods to publish. A method that is left out has no launches, so its models come out empty.
select distinct unnest(methods) as method from {{ ref('settings') }}
