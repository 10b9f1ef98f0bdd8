{# The columns that no two rows of an input table may share. Records have no key. #}
{% macro table_keys() %}
    {{ return({
        'areas': ['area_id'],
        'area_changes': ['old_area_id', 'new_area_id'],
        'population_totals': ['area_id', 'date', 'basis'],
        'population_by_age': ['area_id', 'date', 'basis', 'sex', 'race', 'age'],
        'components': ['area_id', 'year'],
        'births': ['area_id', 'year', 'mother_age'],
        'deaths': ['area_id', 'year', 'sex', 'age'],
        'group_quarters': ['area_id', 'date', 'type', 'sex', 'race', 'age'],
        'households': ['area_id', 'date', 'age'],
        'college_areas': ['area_id'],
        'enrollment': ['area_id', 'year', 'campus'],
        'indicators': ['area_id', 'year', 'indicator'],
        'estimate_candidates': ['model', 'indicator'],
        'estimate_equation': ['indicator'],
        'controls': ['area_id', 'year'],
        'adjacency': [],
        'reference_mortality': ['source', 'year', 'sex', 'age'],
        'race_controls': ['area_id', 'date', 'sex', 'race', 'age'],
        'race_bridge': ['race', 'bridged_race'],
        'puma_shares': ['puma', 'vintage', 'area_id'],
        'birth_records': [],
        'death_records': [],
        'overrides': ['scenario', 'area_id', 'year', 'measure'],
        'planned_changes': [],
    }) }}
{% endmacro %}
