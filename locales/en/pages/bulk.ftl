### Inviting many people at once, on the members page.

bulk_title = Invite many
bulk_paste = Paste addresses
bulk_paste_example = ada@example.com, Grace <grace@example.com>
bulk_file = Or choose a file
# Email, Name and Role are headings that the import looks for.
bulk_file_hint = CSV, TSV or xlsx with an Email column, and Name and Role if you like. Up to 10,000 rows.
bulk_file_broken = The file did not arrive whole. Choose it again.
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

## Sending, and the result

bulk_progress = Progress
bulk_progress_count = Invited { $sent } of { $total }…
bulk_result_summary = { $good } invited, { $skipped } skipped.
bulk_row_invited = Invited
bulk_links_warning = Download the result now. It has each person's link, and the links are not shown again.
bulk_download = Download result
