"""Draw, type or load an instance."""

from vcmcc.ui.component import mount_page

mount_page("editor/view")
