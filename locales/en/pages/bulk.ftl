### Inviting many people at once, on the members page.

bulk_title = Invite many
bulk_paste = Paste addresses
bulk_paste_example = ada@example.com, Grace <grace@example.com>
bulk_file = Or choose a file
bulk_file_hint = CSV, TSV or xlsx with a column of addresses, and names and roles if you like. Up to 10,000 rows.
bulk_file_broken = The file did not arrive whole. Choose it again.
bulk_choices_broken = The chosen columns did not arrive whole. Choose them again.
bulk_two_sources = Paste addresses or choose a file, not both.
bulk_default_role = Role for rows that name none
# A button.
bulk_preview = Preview

## The preview

bulk_preview_summary = { $good } to invite, { $skipped } skipped.
bulk_rows = Rows
bulk_verdict = Verdict
bulk_row_ready = Ready
bulk_row_skipped = Row { $row }: { $reason }
bulk_more_rows = Show more rows
bulk_back = Back
bulk_send = { $count ->
    [one] Send { $count } invite
   *[other] Send { $count } invites
}
bulk_create = { $count ->
    [one] Create { $count } invite
   *[other] Create { $count } invites
}

## Choosing columns and roles, in the preview

# $columns is a list of the file's own headers.
bulk_columns_used = Columns used: { $columns }
bulk_columns_ignored = Ignored: { $columns }
bulk_columns_open = Columns
# $cause is a sentence that says why the columns are unclear.
bulk_question = { $cause } Choose the columns below.
bulk_column_email = Address column
bulk_column_name = Name column
bulk_column_first_name = First name column
bulk_column_last_name = Last name column
bulk_column_role = Role column
bulk_column_status = Status column
bulk_column_choose = Choose…
bulk_column_none = None
# A column's header, with its first value.
bulk_column_example = { $label } ({ $example })
bulk_role_words = Roles in the list
# $word is what the list calls a role, such as Maintainer.
bulk_role_word = { $count ->
    [one] { $word } ({ $count } row)
   *[other] { $word } ({ $count } rows)
}
bulk_role_skip = Skip these rows
bulk_role_words_cut = Only the first { $max } are shown. Rows with any other unknown role are skipped.

## Sending, and the result

bulk_progress = Progress
bulk_progress_count = Invited { $sent } of { $total }…
bulk_result_summary = { $good } invited, { $skipped } skipped.
bulk_row_invited = Invited
bulk_links_warning = Download the result now. It has each person's link, and the links are not shown again.
bulk_download = Download result
