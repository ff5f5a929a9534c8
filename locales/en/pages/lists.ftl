### Searching, sorting and paging any list.

ui_loading = Loading…
ui_search = Search
# On a phone, in front of the columns' names.
ui_sort_by = Sort by
# The column of buttons, for screen readers.
ui_actions = Actions
ui_export_csv = Export CSV
ui_page_range = { $first }–{ $last } of { $total }
# The page asked for lies beyond the list's end. $total counts rows.
ui_page_past_end = Past the last of { $total }
ui_page_previous = Previous
ui_page_next = Next
