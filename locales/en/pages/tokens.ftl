### What personal tokens and app keys share on their pages.

tokens_lifetime = Expires after
tokens_lifetime_unlimited = Never
# $role comes with its article: "a reviewer".
tokens_capped = At most { $role }
tokens_state_expired = Expired
tokens_expires = Expires { $time }
tokens_expired = Expired { $time }
tokens_never_expires = Never expires
tokens_revoke_named = Revoke { $name }
tokens_revoke_question = Revoke { $name }?
tokens_revoke_warning = Whatever uses it stops working at once.
