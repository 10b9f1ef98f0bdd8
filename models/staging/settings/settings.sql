-- Every setting as a typed column. `replace` is a permission for one build, and shapes no figure.
select {{ typed_settings() }}
from {{ ref('setting_values') }}
