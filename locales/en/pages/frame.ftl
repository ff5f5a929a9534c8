### The sidebar and the top bar round every signed-in page.

frame_document_title = { $page } · Rolecall
frame_skip = Skip to content
frame_menu = Menu
# Names the navigation for screen readers.
frame_navigation = Main
# For screen readers, in front of the present app's name.
frame_switch_app = Switch app:{" "}
frame_no_app = Choose an app
frame_personal_space = Personal space
frame_sign_in = Sign in
frame_sign_out = Sign out
frame_way_back = An application asks for a second factor. Add one here, then go back.
frame_way_back_link = Back to the application

## Links

frame_overview = Overview
frame_members = Members
frame_permissions = Permissions
frame_resources = Resources
frame_audit = Audit log
frame_settings = Settings
frame_all_apps = All apps
frame_account = Your account
frame_administration = Administration
frame_users = Users
frame_whole_audit = Whole audit log
