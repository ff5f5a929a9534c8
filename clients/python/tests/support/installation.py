from rolecall import Rolecall


class Installation:
    """The demo, with a service key."""

    def __init__(self, demo):
        self.url = demo.url
        with Rolecall(url=demo.url) as anyone:
            login = {"email": demo.superadmin_email, "password": demo.superadmin_password}
            self.superadmin_token = anyone.request("POST", "/api/auth/login", body=login)["data"]["token"]
        with Rolecall(url=demo.url, token=self.superadmin_token) as superadmin:
            self.service_key = superadmin.request("POST", "/api/keys", body={"name": "Tests"})["data"]["token"]
            ids = {user["email"].partition("@")[0]: user["id"] for user in superadmin.users.list()}
        self.owner, self.user, self.other_user = ids["olivia"], ids["uma"], ids["victor"]

    def new_app(self, service):
        app = service.app(service.apps.create(name="Tests", owner_id=self.owner)["id"])
        for user in (self.user, self.other_user):
            app.members.add(user_id=user, role="user")
        return app

    def filters_for(self, service, *conditions, **request):
        """The filter of a policy with these conditions, for `user`, `other_user` and `owner`."""
        app = self.new_app(service)
        policy = {"entity": "row", "action": "read", "roles": ["user"], "conditions": conditions}
        app.policy_set.replace({"roles": [], "policies": [policy] if conditions else []})
        users = (self.user, self.other_user, self.owner)
        return [app.filter(user_id=user, entity="row", action="read", **request) for user in users]


def condition(field, operator, value=None):
    return {"field": field, "operator": operator, "value": value}
