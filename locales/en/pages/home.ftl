### The list of a user's apps.

home_title = Your apps
home_lead = Each has its own members, roles and rules.
home_app_age = Created { $time }
home_owner_disabled = Owner disabled
home_archived = Archived
home_shared = Shared with you
home_empty_title = You are not in any app yet
home_empty_lead = Ask an app's admin to invite you. It appears here once you accept.

## Creating an app

home_first_title = Create your first app
home_first_lead = An app is a product, workspace or customer, with its own members, roles and rules.
home_new_app = New app
home_starter = Starter policies
home_starter_none = None
home_starter_hint = You can change them, or add a set, later.
home_create = Create app
home_created = { $app } is created.
home_open = Open
home_open_named = Open { $app }
home_continue_to = Continue to { $site }
