### Why a list of people cannot be read. A header that is named here must be one that the import knows.

## The list as a whole

sheet_too_many_rows = An import has at most { $max } rows. Split the list.
sheet_file_too_large = The file is over the limit of { $max } MiB.
sheet_pasted_too_large = The pasted text is over the limit of { $max } MiB.
sheet_abandoned = The request ended before the list was read.
sheet_empty = The file lists no one. It needs a row for each person, with an email address.
sheet_nothing_pasted = Paste at least one address, or choose a file.

## Formats and encodings

sheet_old_excel = This is an old Excel file (.xls), or one with a password. Save it as .xlsx or CSV without a password.
sheet_utf32 = The file is in UTF-32. Save it as UTF-8.
sheet_malformed_text = Row { $row } is not valid { $encoding } text. Save the file as CSV UTF-8 or xlsx.
sheet_nul = Row { $row } holds a NUL character, so the file is not plain text. Save it as CSV UTF-8 or xlsx.
sheet_unknown_encoding = Row { $row } is in neither UTF-8 nor Windows-1252. Save the file as CSV UTF-8 or xlsx.
sheet_workbook_damaged = The file is not a readable xlsx workbook ({ $cause }). Save it again as xlsx or CSV.
sheet_workbook_too_large = The workbook unpacks to more than { $max } MiB. Copy the people into a new one, or save it as CSV.
sheet_several_sheets = The sheets { $first } and { $second } both hold addresses. Keep only one.

## Why a workbook is not readable. Each stands in the brackets of that sentence.

sheet_cause_no_workbook = the archive holds no workbook
sheet_cause_part_missing = its part { $path } is missing
sheet_cause_no_own_part = the sheet { $name } has no part of its own
sheet_cause_cut_off = a part breaks off
sheet_cause_too_deep = its XML is nested more than { $max } deep
sheet_cause_bad_reference = { $reference } names no row, cell or text

## Columns

sheet_no_addresses = No email address was found. Give a CSV, TSV or xlsx file with a column named Email.
# For a column without a header.
sheet_column_number = Column { $number }

## Why the columns are unclear. Each is the $cause of the messages below.

sheet_columns_alike = Row { $row }: the columns { $first } and { $second } mean the same.
sheet_addresses_spread = Row { $row }: addresses stand in more than one column.
sheet_address_column_empty = The column { $name } is empty, and another one holds addresses.
sheet_addresses_of_others = The addresses in the column { $name } seem to be someone else's.
sheet_roles_unnamed = Row { $row }: the column { $name } may hold roles, but its header does not say so.
sheet_header_missing = Row { $row }: without a header, it is unclear what the columns hold.
sheet_header_unknown = Row { $row }: this header does not say what the columns hold.

## Choosing columns and roles. $parameter, none, role_map and role_column are words of the API, and stay as they are.

sheet_ask_for_header = { $cause } Give the file a header with one column named Email, and at most one named Name.
sheet_ask_for_column = { $cause } Give { $parameter } the number of one of these columns: { $columns }.
sheet_ask_for_column_or_none = { $cause } Give { $parameter } the value none, or the number of one of these columns: { $columns }.
sheet_choice_too_long = { $parameter } has at most { $max } characters. Give the column's number.
sheet_choice_needs_address = { $parameter } must name a column, since each invite needs an address.
sheet_choice_unknown = { $parameter } is { $name }, and the file has no such column. It has these: { $columns }.
sheet_choice_unclear = { $parameter } is { $name }, which fits several columns. Give the number of one: { $columns }.
sheet_choice_twice = { $parameter } and { $other } name the same column.
sheet_role_map_malformed = { $pair } is not a word with its role. Write role_map as in Maintainer:app_admin,Guest:viewer.
sheet_role_map_too_large = role_map holds at most { $max } words, each of up to { $length } characters.
sheet_role_map_twice = role_map gives { $word } two different roles.
sheet_role_map_without_column = role_map is given, but no column is read as roles. Choose one with role_column.

## Rows

sheet_open_quote = Row { $row } opens a quotation mark that is never closed.
sheet_row_above_header = This row is above the header.
sheet_row_hidden = This row is hidden or filtered out in the workbook.
# $name is a header such as Status or Active, and $value is such as Deactivated or No.
sheet_row_gone = { $name } is { $value }, so this is not an active person.
sheet_row_gone_by_number = Column { $number } is { $value }, so this is not an active person.
sheet_row_role_left_out = Rows with the role { $word } are left out, as you chose.
sheet_row_too_wide = This row has more cells than the header. Put quotation marks round a value that holds the separator.
