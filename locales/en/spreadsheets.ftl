### Why a list of people cannot be read. The headers Email, Name and Role stay as they are.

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

sheet_same_columns = Row { $row }: the columns { $first } and { $second } mean the same. Keep only one.
sheet_no_addresses = No email address was found. Give a CSV, TSV or xlsx file with a column named Email.
sheet_several_address_columns = Row { $row }: addresses stand in more than one column. Add a header that names the right one Email.
sheet_unnamed_role_column = Row { $row }: the column { $name } seems to hold roles. Name it Role, or remove it.
sheet_header_needed = Row { $row }: without a header, it is unclear what the columns hold. Add a row such as Email, Name, Role.

## Rows

sheet_open_quote = Row { $row } opens a quotation mark that is never closed.
sheet_row_above_header = This row is above the header.
sheet_row_too_wide = This row has more cells than the header. Put quotation marks round a value that holds the separator.
