### What was asked for does not exist.

no_such_app = There is no such app.
no_such_authenticator_app = There is no such authenticator app on this account.
no_such_client = There is no such client.
no_such_custom_role = There is no such custom role.
no_such_direct_share = There is no such direct share on this resource.
no_such_file = There is no such file.
no_such_grant = There is no such grant.
no_such_group = There is no such group.
no_such_group_member = This group has no such member.
no_such_invite = There is no such invite.
no_such_member = There is no such member.
no_such_page = There is no such page.
no_such_parent_resource = There is no such parent resource.
no_such_passkey = There is no such passkey.
no_such_policy = There is no such policy.
no_such_resource = There is no such resource.
no_such_route = There is no such route.
no_such_session = There is no such session.
no_such_share = There is no such share.
no_such_token = There is no such token.
no_such_user = There is no such user.
no_such_identity = There is no such linked account.
no_such_provider = There is no such provider.
no_such_webhook = There is no such webhook.
no_such_delivery = There is no such delivery.
