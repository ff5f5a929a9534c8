// Generated from /api/openapi.json by `npm run generate`. Do not edit.

export interface paths {
    "/.well-known/authzen-configuration/api/apps/{app}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Where an app's decision point has its endpoints */
        get: operations["authzen_metadata"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/.well-known/jwks.json": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The public keys that verify access tokens
         * @description A key is listed 15 minutes before it signs, and the reply may be cached for 5. Empty when `JWT_SECRET` is set.
         */
        get: operations["jwks"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/account/password": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Change own password, or set a first one
         * @description Ends the user's other sessions.
         */
        post: operations["change_password"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/apps": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The caller's apps
         * @description A superadmin or a service key sees all.
         */
        get: operations["list_apps"];
        put?: never;
        /**
         * Create an app
         * @description The caller becomes its owner, unless `owner_id` names another.
         */
        post: operations["create_app"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/apps/{app}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** An app, with the caller's role and capabilities */
        get: operations["get_app"];
        put?: never;
        post?: never;
        /** Delete an app for good */
        delete: operations["delete_app"];
        options?: never;
        head?: never;
        /** Change an app's settings */
        patch: operations["update_app"];
        trace?: never;
    };
    "/api/apps/{app}/access/v1/evaluation": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * May this subject do this?
         * @description A denial is a 200, with the reason in `context`.
         */
        post: operations["authzen_evaluation"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/apps/{app}/access/v1/evaluations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Up to 1,000 evaluations, answered in order */
        post: operations["authzen_evaluations"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/apps/{app}/access/v1/search/action": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** What this subject may do with this resource */
        post: operations["authzen_search_action"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/apps/{app}/access/v1/search/resource": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** The registered resources on which this subject may do this */
        post: operations["authzen_search_resource"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/apps/{app}/access/v1/search/subject": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * The members who may do this
         * @description For keys, app admins and superadmins.
         */
        post: operations["authzen_search_subject"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/apps/{app}/actions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * What may this user do with this?
         * @description The actions that the single check allows, of those that a rule names or a share can give.
         */
        post: operations["list_allowed_actions"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/apps/{app}/archive": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Archive an app
         * @description It then answers reads only; a change is 409.
         */
        post: operations["archive_app"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/apps/{app}/audit": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * An app's audit log, newest first
         * @description Members see membership and settings events; app admins see all.
         */
        get: operations["app_audit"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/apps/{app}/audit.csv": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** An app's audit log, as CSV */
        get: operations["export_app_audit"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/apps/{app}/check": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * May this user do this?
         * @description A denial is a 200 with `allowed: false`.
         */
        post: operations["check"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/apps/{app}/check/batch": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Up to 1,000 checks, answered in order */
        post: operations["check_batch"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/apps/{app}/clients": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** An app's clients */
        get: operations["list_app_clients"];
        put?: never;
        /**
         * Make a client for one tool
         * @description The app's members sign in to it, from `min_role` up. The secret is in this reply only.
         */
        post: operations["create_app_client"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/apps/{app}/clients/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** One of an app's clients */
        get: operations["get_app_client"];
        put?: never;
        post?: never;
        /**
         * Delete one of an app's clients
         * @description Its tokens stop at once.
         */
        delete: operations["delete_app_client"];
        options?: never;
        head?: never;
        /** Change one of an app's clients */
        patch: operations["update_app_client"];
        trace?: never;
    };
    "/api/apps/{app}/clients/{id}/rotate-secret": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Give one of an app's clients a new secret
         * @description The former one stops at once. The new one is in this reply only.
         */
        post: operations["rotate_app_client_secret"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/apps/{app}/events": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Changes in an app, as server-sent events
         * @description Each event's data is `{"topic", "app_id"}`. The stream ends when the caller's access does.
         */
        get: operations["app_events"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/apps/{app}/filter": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Which rows may this user see?
         * @description The SQL selects the rows that the single check allows. The manual lists where SQL cannot tell.
         */
        post: operations["filter"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/apps/{app}/groups": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** An app's groups */
        get: operations["list_groups"];
        put?: never;
        /** Create a group */
        post: operations["create_group"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/apps/{app}/groups/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * A group
         * @description The list of members, with `group`, has those who are in it.
         */
        get: operations["get_group"];
        put?: never;
        post?: never;
        /** Delete a group with its shares */
        delete: operations["delete_group"];
        options?: never;
        head?: never;
        /** Rename a group, or change its custom roles */
        patch: operations["update_group"];
        trace?: never;
    };
    "/api/apps/{app}/groups/{id}/members/{user}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /** Put a member into a group */
        put: operations["add_group_member"];
        post?: never;
        /** Take a member out of a group */
        delete: operations["remove_group_member"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/apps/{app}/invites": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** An app's invites */
        get: operations["list_invites"];
        put?: never;
        /** Invite someone */
        post: operations["create_invite"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/apps/{app}/invites/bulk": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Invite many addresses
         * @description Each is judged alone, and each skipped one has a reason.
         */
        post: operations["bulk_invite"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/apps/{app}/invites/import": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Invite the people in a CSV, TSV or xlsx file
         * @description The body is the file itself: at most 5 MiB and 10,000 rows. The result says how its columns were read. Where no
         *     rule settles them, the error names the columns and the parameter that chooses one.
         */
        post: operations["import_invites"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/apps/{app}/invites/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Revoke an invite
         * @description One that is revoked already is not found.
         */
        delete: operations["revoke_invite"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/apps/{app}/invites/{id}/resend": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Resend an invite
         * @description The old link stops working, and the invite's own lifetime starts again. It can be resent for 30 days after it expires.
         */
        post: operations["resend_invite"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/apps/{app}/keys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** An app's keys */
        get: operations["list_keys"];
        put?: never;
        /**
         * Make an app key
         * @description The key is in this reply only.
         */
        post: operations["create_key"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/apps/{app}/keys/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** Revoke an app key */
        delete: operations["revoke_key"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/apps/{app}/members": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** An app's members */
        get: operations["list_members"];
        put?: never;
        /**
         * Add a user without an invite
         * @description Superadmins and service keys only.
         */
        post: operations["add_member"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/apps/{app}/members.csv": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** All members, as CSV */
        get: operations["export_members"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/apps/{app}/members/{user}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** One member */
        get: operations["get_member"];
        put?: never;
        post?: never;
        /** Remove a member, or leave */
        delete: operations["remove_member"];
        options?: never;
        head?: never;
        /** Change a member's roles, attributes, external id or expiry */
        patch: operations["update_member"];
        trace?: never;
    };
    "/api/apps/{app}/policies": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** An app's policies */
        get: operations["list_policies"];
        put?: never;
        /** Add a policy */
        post: operations["create_policy"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/apps/{app}/policies/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /** Replace a policy */
        put: operations["replace_policy"];
        post?: never;
        /** Delete a policy */
        delete: operations["delete_policy"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/apps/{app}/policy-set": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** All of an app's own rules */
        get: operations["get_policy_set"];
        /**
         * Replace all of an app's own rules
         * @description All or nothing. Members, groups and invites lose the custom roles that are left out.
         */
        put: operations["replace_policy_set"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/apps/{app}/resources": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The resources that the caller reaches */
        get: operations["list_resources"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/apps/{app}/resources/batch": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Register or change up to 1,000 resources, with their shares
         * @description In order, and all or nothing. Each is treated as by its own `PUT`, so a batch can be sent again.
         */
        post: operations["put_resources"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/apps/{app}/resources/{type}/{uid}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * A resource, with the caller's level
         * @description With `user_id`, `level` and `can_manage` are that user's, and the level may be `none`.
         */
        get: operations["get_resource"];
        /** Register, rename or move a resource, or change its owner or attributes */
        put: operations["put_resource"];
        post?: never;
        /** Delete a resource with its subtree */
        delete: operations["delete_resource"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/apps/{app}/resources/{type}/{uid}/shares": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The direct and inherited shares of a resource
         * @description With `user_id`, only those that give that user access.
         */
        get: operations["list_shares"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/apps/{app}/resources/{type}/{uid}/shares/{user}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /** Share a resource and its subtree */
        put: operations["put_share"];
        post?: never;
        /**
         * Revoke a direct share
         * @description Its recipient may too.
         */
        delete: operations["delete_share"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/apps/{app}/restore": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Restore an archived app */
        post: operations["restore_app"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/apps/{app}/roles": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** An app's custom roles, with those that all apps share */
        get: operations["list_roles"];
        put?: never;
        /** Create a custom role */
        post: operations["create_role"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/apps/{app}/roles/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Delete a custom role
         * @description 409 while a policy names it.
         */
        delete: operations["delete_role"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/apps/{app}/shared-policy-set": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The rules that this app shares with all others
         * @description Their tests are left out.
         */
        get: operations["get_shared_rules_in_app"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/apps/{app}/transfer": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Make an active member the owner
         * @description The former owner becomes an app admin.
         */
        post: operations["transfer_app"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/apps/{app}/webhooks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** An app's webhooks */
        get: operations["list_app_webhooks"];
        put?: never;
        /**
         * Add a webhook to an app
         * @description It is sent what the app's admins read in its audit log. Each body is a `WebhookEvent`. The secret is in this reply only.
         */
        post: operations["create_app_webhook"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/apps/{app}/webhooks/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** One of an app's webhooks */
        get: operations["get_app_webhook"];
        put?: never;
        post?: never;
        /**
         * Delete one of an app's webhooks
         * @description What has not been sent yet is dropped.
         */
        delete: operations["delete_app_webhook"];
        options?: never;
        head?: never;
        /** Change one of an app's webhooks */
        patch: operations["update_app_webhook"];
        trace?: never;
    };
    "/api/apps/{app}/webhooks/{id}/deliveries": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The deliveries of one of an app's webhooks */
        get: operations["list_app_deliveries"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/apps/{app}/webhooks/{id}/deliveries/{delivery}/resend": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send one of an app's deliveries again
         * @description The reply waits up to 3 seconds for the attempt.
         */
        post: operations["resend_app_delivery"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/apps/{app}/webhooks/{id}/rotate-secret": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Give one of an app's webhooks a new secret
         * @description The former one signs too for 24 hours. The new one is in this reply only.
         */
        post: operations["rotate_app_webhook_secret"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/apps/{app}/webhooks/{id}/test": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send a test to one of an app's webhooks
         * @description The reply waits up to 3 seconds for the first attempt.
         */
        post: operations["test_app_webhook"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/apps/{app}/who": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Who may do this?
         * @description The members whom the single check allows, by address. For keys, app admins and superadmins.
         */
        post: operations["list_allowed_members"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/audit": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The whole audit log, newest first */
        get: operations["audit"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/audit.csv": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The whole audit log, as CSV */
        get: operations["export_audit"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/auth/accept-invite": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Accept an invite and sign in
         * @description If the address has an account, this takes that account's password and code, or its access token. A mailed
         *     invite also lets a `setup_pending` user choose a `password`, and takes an unverified account over with `new_password`.
         */
        post: operations["accept_invite"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/auth/forgot-password": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Ask for a reset link
         * @description The answer is the same whether or not the address has an account.
         */
        post: operations["forgot_password"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/auth/invite": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Look at an invite without accepting it
         * @description For a product that draws its own invite page. It fails as accepting would, and leaves the link unused.
         */
        get: operations["preview_invite"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/auth/login": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Sign in
         * @description A user with an authenticator app gets 401 `second_factor_required` until `code` is given.
         */
        post: operations["login"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/auth/logout": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * End this session
         * @description It takes the session's access token, or its refresh token.
         */
        post: operations["logout"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/auth/refresh": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Swap a refresh token for new tokens
         * @description For a few seconds the old token gives the same successor. After that, presenting it ends the session.
         */
        post: operations["refresh"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/auth/reset-password": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Set a new password with a reset link
         * @description Ends all of the user's sessions. An unverified account changes hands: all that its holder made is removed.
         */
        post: operations["reset_password"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/auth/setup": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Choose a password with a setup or sign-up link, and sign in */
        post: operations["complete_setup"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/auth/sign-up": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Ask for a sign-up link
         * @description The answer is the same for every address. The link's token goes to `/api/auth/setup`, with a name and a password.
         *     403 unless `ROLECALL_SIGN_UP` allows signing up.
         */
        post: operations["request_sign_up"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/auth/verify": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Let a reverse proxy admit a request
         * @description The proxy describes the request in `X-Forwarded-Method`, `-Proto`, `-Host` and `-Uri`.
         *     A 200 carries `Remote-User`, `Remote-Email`, `Remote-Email-Verified`, `Remote-Name` (UTF-8, percent-encoded) and
         *     `Remote-Role`, and in `X-Filtered-Cookie` what was sent in `X-Filter-Cookie`, less Rolecall's cookies.
         *     A 401 carries the sign-in page's URL in `Location`. A 403 to a browser is a page that says why.
         */
        get: operations["verify"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/auth/verify-email": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Verify an address with its mailed link
         * @description With the account's access token, or its password and code, nothing is lost. With `new_password` instead, the account
         *     changes hands.
         */
        post: operations["verify_email"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/clients": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The installation's clients
         * @description Those that registered themselves come last.
         */
        get: operations["list_clients"];
        put?: never;
        /**
         * Make a client for a product whose customers are the apps
         * @description Any active user signs in to it. The secret is in this reply only.
         */
        post: operations["create_client"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/clients/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** One of the installation's clients */
        get: operations["get_client"];
        put?: never;
        post?: never;
        /**
         * Delete one of the installation's clients
         * @description Its tokens stop at once.
         */
        delete: operations["delete_client"];
        options?: never;
        head?: never;
        /** Change one of the installation's clients */
        patch: operations["update_client"];
        trace?: never;
    };
    "/api/clients/{id}/rotate-secret": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Give one of the installation's clients a new secret
         * @description The former one stops at once. The new one is in this reply only.
         */
        post: operations["rotate_client_secret"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/keys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** All service keys */
        get: operations["list_service_keys"];
        put?: never;
        /**
         * Make a service key
         * @description It takes a superadmin's session. The key is in this reply only.
         */
        post: operations["create_service_key"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/keys/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** Revoke a service key */
        delete: operations["revoke_service_key"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/me": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The caller, with their memberships */
        get: operations["get_me"];
        put?: never;
        post?: never;
        /**
         * Delete own account for good
         * @description Refused for an app's owner and the last superadmin.
         */
        delete: operations["delete_me"];
        options?: never;
        head?: never;
        /**
         * Change own name or language
         * @description What `GET /api/me` gave can be sent back. Another `email` is refused: `POST /api/me/email` changes it.
         */
        patch: operations["update_me"];
        trace?: never;
    };
    "/api/me/email": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Ask to change own address
         * @description Mails a link to the new one. 409 if the installation sends no mail.
         */
        post: operations["request_address_change"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/me/email/confirm": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Confirm the new address with its mailed link
         * @description It takes a session of the account that asked. The old address is told.
         */
        post: operations["confirm_address_change"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/me/export": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Download own data
         * @description One JSON object, without the usual `data` round it. It takes a session.
         */
        get: operations["export_me"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/me/grants": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The applications that the caller has allowed */
        get: operations["list_grants"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/me/grants/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Disconnect an application
         * @description Its tokens for the caller stop at once, and it gets a logout notice.
         */
        delete: operations["revoke_grant"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/me/identities": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Own accounts at providers */
        get: operations["list_own_identities"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/me/identities/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Unlink one of own accounts at providers
         * @description Ends the user's other sessions. 409 if it is their last way to sign in.
         */
        delete: operations["unlink_own_identity"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/me/notification-preferences": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Own notification preferences */
        get: operations["get_preferences"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Change own notification preferences */
        patch: operations["update_preferences"];
        trace?: never;
    };
    "/api/me/sessions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Own sessions */
        get: operations["list_sessions"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/me/sessions/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** End one of own sessions */
        delete: operations["end_session"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/me/shared": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Resources shared with the caller, in all apps */
        get: operations["list_shared"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/me/tokens": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Own personal tokens */
        get: operations["list_tokens"];
        put?: never;
        /**
         * Make a personal token
         * @description The token is in this reply only.
         */
        post: operations["create_token"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/me/tokens/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** Revoke a personal token */
        delete: operations["revoke_token"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/me/totp": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Begin adding an authenticator app */
        post: operations["begin_totp"];
        /** Remove the authenticator app */
        delete: operations["remove_totp"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/me/totp/confirm": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Confirm the authenticator app with a code
         * @description Ends the user's other sessions.
         */
        post: operations["confirm_totp"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/me/totp/recovery-codes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Replace the recovery codes */
        post: operations["renew_recovery_codes"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/me/verify-email": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Ask for the mail that verifies own address
         * @description 409 if it is verified, or if the installation sends no mail.
         */
        post: operations["request_verification"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/openapi.json": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** This document */
        get: operations["openapi_document"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/policy-set": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The rules that all apps share
         * @description For superadmins and service keys.
         */
        get: operations["get_shared_rules"];
        /**
         * Replace the rules that all apps share
         * @description All or nothing. They hold in every app but personal spaces, beside the app's own.
         */
        put: operations["replace_shared_rules"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/providers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The providers that users sign in through */
        get: operations["list_providers"];
        put?: never;
        /**
         * Add a provider
         * @description It takes a superadmin's session. The provider's discovery is tried, and what is wrong with it is an error on `issuer`.
         */
        post: operations["create_provider"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/providers/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** A provider */
        get: operations["get_provider"];
        put?: never;
        post?: never;
        /**
         * Delete a provider
         * @description Its identities go with it. Accounts and sessions stay.
         */
        delete: operations["delete_provider"];
        options?: never;
        head?: never;
        /**
         * Change a provider
         * @description Its discovery is read again. Turning `required` off works even when that fails.
         */
        patch: operations["update_provider"];
        trace?: never;
    };
    "/api/users": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** All users */
        get: operations["list_users"];
        put?: never;
        /**
         * Add a user
         * @description They choose a password through the setup link. If one of the memberships is refused, nothing is made.
         */
        post: operations["create_user"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/users/bulk": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Disable or enable several users
         * @description If one is refused, none is changed.
         */
        post: operations["act_on_users"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/users/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** A user, with their memberships */
        get: operations["get_user"];
        put?: never;
        post?: never;
        /**
         * Delete a user for good
         * @description Refused for oneself, the last superadmin and an app's owner.
         */
        delete: operations["delete_user"];
        options?: never;
        head?: never;
        /**
         * Change a user
         * @description A new address voids their links, and revokes the pending invites to the old one.
         */
        patch: operations["update_user"];
        trace?: never;
    };
    "/api/users/{id}/disable": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Disable a user
         * @description Ends their sessions and keeps everything else.
         */
        post: operations["disable_user"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/users/{id}/enable": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Enable a disabled user */
        post: operations["enable_user"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/users/{id}/force-logout": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** End all of a user's sessions */
        post: operations["force_logout"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/users/{id}/identities": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** A user's accounts at providers */
        get: operations["list_identities"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/users/{id}/identities/{identity}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Unlink one of a user's accounts at providers
         * @description Ends their sessions. It may be their last way to sign in.
         */
        delete: operations["unlink_identity"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/users/{id}/regenerate-setup": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Replace a user's setup link */
        post: operations["regenerate_setup"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/users/{id}/reset-link": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Make a password reset link for a user
         * @description With it an unverified account changes hands: all that its holder made is removed, and the address counts as verified.
         *     Give it only to the address's owner.
         */
        post: operations["issue_reset_link"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/users/{id}/reset-second-factor": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Remove a user's second factors */
        post: operations["reset_second_factor"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/webhooks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The installation's webhooks */
        get: operations["list_webhooks"];
        put?: never;
        /**
         * Add a webhook to the installation
         * @description It is sent the whole audit log. Each body is a `WebhookEvent`. The secret is in this reply only.
         */
        post: operations["create_webhook"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/webhooks/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** One of the installation's webhooks */
        get: operations["get_webhook"];
        put?: never;
        post?: never;
        /**
         * Delete one of the installation's webhooks
         * @description What has not been sent yet is dropped.
         */
        delete: operations["delete_webhook"];
        options?: never;
        head?: never;
        /** Change one of the installation's webhooks */
        patch: operations["update_webhook"];
        trace?: never;
    };
    "/api/webhooks/{id}/deliveries": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The deliveries of one of the installation's webhooks */
        get: operations["list_deliveries"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/webhooks/{id}/deliveries/{delivery}/resend": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send one of the installation's deliveries again
         * @description The reply waits up to 3 seconds for the attempt.
         */
        post: operations["resend_delivery"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/webhooks/{id}/rotate-secret": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Give one of the installation's webhooks a new secret
         * @description The former one signs too for 24 hours. The new one is in this reply only.
         */
        post: operations["rotate_webhook_secret"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/webhooks/{id}/test": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send a test to one of the installation's webhooks
         * @description The reply waits up to 3 seconds for the first attempt.
         */
        post: operations["test_webhook"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/health": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Whether the process is up */
        get: operations["health"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/healthz": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The same as /health, where Kubernetes users look for it */
        get: operations["healthz"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/ready": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Whether the database answers, and takes changes */
        get: operations["ready"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        /**
         * @example {
         *       "name": "Grace",
         *       "password": "PASSWORD",
         *       "token": "TOKEN"
         *     }
         */
        AcceptInvite: {
            code?: string | null;
            /** @description For a new account. An existing one keeps its name. */
            name?: string | null;
            /**
             * @description In place of `password`: takes an unverified account over, which removes all that its holder made.
             *     Only with a mailed invite.
             */
            new_password?: string | null;
            /** @description The password to set, or an existing account's own. Not needed with that account's session. */
            password?: string | null;
            token: string;
        };
        /** @enum {string} */
        Action: "app.created" | "app.updated" | "app.archived" | "app.restored" | "app.transferred" | "app.deleted" | "member.added" | "member.role_changed" | "member.updated" | "member.removed" | "group.created" | "group.updated" | "group.deleted" | "group.member_added" | "group.member_removed" | "invite.created" | "invite.resent" | "invite.revoked" | "invite.accepted" | "role.created" | "role.deleted" | "policy.created" | "policy.updated" | "policy.deleted" | "policy_set.replaced" | "shared_rules.replaced" | "service_key.created" | "service_key.revoked" | "key.created" | "key.revoked" | "resource.created" | "resource.updated" | "resource.deleted" | "share.granted" | "share.revoked" | "user.created" | "user.updated" | "user.disabled" | "user.enabled" | "user.deleted" | "user.password_changed" | "user.reset_requested" | "user.changed_hands" | "user.verification_requested" | "user.email_verified" | "user.email_change_requested" | "user.identity.linked" | "user.identity.unlinked" | "user.setup_completed" | "user.setup_token.regenerated" | "user.setup_token.expired" | "user.force_logout" | "user.second_factor.started" | "user.second_factor.added" | "user.second_factor.removed" | "user.second_factor.reset" | "user.recovery_codes.renewed" | "session.started" | "session.ended" | "session.refresh_reused" | "token.created" | "token.revoked" | "client.created" | "client.updated" | "client.secret_rotated" | "client.deleted" | "client.registered" | "grant.given" | "grant.denied" | "grant.used" | "grant.revoked" | "grant.token_revoked" | "grant.token_reused" | "provider.created" | "provider.updated" | "provider.deleted" | "webhook.created" | "webhook.updated" | "webhook.secret_rotated" | "webhook.deleted" | "webhook.tested" | "webhook.resent" | "signing_key.rotated";
        /**
         * @example {
         *       "entity": "invoice",
         *       "record": {
         *         "status": "draft",
         *         "total": 950
         *       }
         *     }
         */
        ActionsRequest: {
            entity: string;
            parent?: components["schemas"]["ResourceKey"] | null;
            record?: Record<string, unknown> | null;
            uid?: string | null;
            user_id?: components["schemas"]["UserId"] | null;
        };
        AddressChange: {
            code?: string | null;
            /** @example ada@example.org */
            email: string;
            /** @description A user with no password must have signed in lately instead. */
            password?: string | null;
        };
        AllowedMember: {
            email: string;
            external_id?: string | null;
            name: string;
            reason: components["schemas"]["Reason"];
            role?: components["schemas"]["Role"] | null;
            user_id: components["schemas"]["UserId"];
        };
        /** @description A user's, unless the request names a group or includes them. */
        AnyShare: components["schemas"]["Share"] | components["schemas"]["GroupShare"];
        App: {
            /** Format: date-time */
            archived_at?: string | null;
            attributes: components["schemas"]["Attributes"];
            /** @description What the caller may do here now. */
            capabilities: components["schemas"]["Capability"][];
            /** Format: date-time */
            created_at: string;
            id: components["schemas"]["AppId"];
            /** @description Without it, only keys register resources. */
            members_register_resources: boolean;
            /** @example Billing */
            name: string;
            /** @description The owner's account is disabled, so a superadmin should transfer the app. */
            owner_disabled: boolean;
            /** @description Its pages list the capabilities for changesets, reviews and releases. Checks are the same either way. */
            release_workflow: boolean;
            require_second_factor: boolean;
            role?: components["schemas"]["Role"] | null;
            /** @description Where it is in the product's own pages. */
            url?: string | null;
        };
        AppChanges: {
            attributes?: components["schemas"]["Attributes"] | null;
            members_register_resources?: boolean | null;
            /** @example Billing */
            name?: string | null;
            release_workflow?: boolean | null;
            require_second_factor?: boolean | null;
            /** @description Null takes it away. */
            url?: string | null;
        };
        /** Format: uuid */
        AppId: string;
        /** @description At most 32 names, each with a string, a number, a boolean or a list of one of those. At most 16 KiB. */
        Attributes: Record<string, unknown>;
        AuditEvent: {
            action: components["schemas"]["Action"];
            actor: components["schemas"]["Party"];
            app_id?: components["schemas"]["AppId"] | null;
            app_name?: string | null;
            /** Format: date-time */
            at: string;
            changes: {
                [key: string]: components["schemas"]["FieldChange"];
            };
            /** Format: uuid */
            id: string;
            /** @description Only superadmins see it. */
            ip?: string | null;
            /** Format: uuid */
            request_id?: string | null;
            target: components["schemas"]["Party"];
        };
        AuthzenAction: {
            /** @example read */
            name: string;
        };
        /**
         * @example {
         *       "resource": {
         *         "id": "42",
         *         "type": "invoice"
         *       },
         *       "subject": {
         *         "id": "uma@example.com",
         *         "type": "user"
         *       }
         *     }
         */
        AuthzenActionSearch: {
            page?: components["schemas"]["AuthzenPageWanted"] | null;
            resource: components["schemas"]["AuthzenEntity"];
            subject: components["schemas"]["AuthzenEntity"];
        };
        /** @description A subject or a resource. */
        AuthzenEntity: {
            /**
             * @description A member's `external_id`, id or address, or a resource's uid.
             * @example uma@example.com
             */
            id: string;
            /** @description A resource's are the record. A subject's count where the member has no attribute of that name. */
            properties?: Record<string, unknown> | null;
            /**
             * @description `user` for a subject. For a resource, the entity.
             * @example user
             */
            type: string;
        };
        /**
         * @example {
         *       "action": {
         *         "name": "read"
         *       },
         *       "resource": {
         *         "id": "42",
         *         "type": "invoice"
         *       },
         *       "subject": {
         *         "id": "uma@example.com",
         *         "type": "user"
         *       }
         *     }
         */
        AuthzenEvaluation: {
            action: components["schemas"]["AuthzenAction"];
            resource: components["schemas"]["AuthzenEntity"];
            subject: components["schemas"]["AuthzenEntity"];
        };
        /**
         * @example {
         *       "action": {
         *         "name": "read"
         *       },
         *       "evaluations": [
         *         {
         *           "resource": {
         *             "id": "42",
         *             "type": "invoice"
         *           }
         *         }
         *       ],
         *       "subject": {
         *         "id": "uma@example.com",
         *         "type": "user"
         *       }
         *     }
         */
        AuthzenEvaluations: {
            action?: components["schemas"]["AuthzenAction"] | null;
            /** @description With none, the request is a single evaluation. */
            evaluations?: components["schemas"]["AuthzenPartialEvaluation"][] | null;
            options?: components["schemas"]["AuthzenOptions"] | null;
            resource?: components["schemas"]["AuthzenEntity"] | null;
            subject?: components["schemas"]["AuthzenEntity"] | null;
        };
        AuthzenFault: {
            message: string;
            /** Format: int32 */
            status: number;
        };
        AuthzenFound_AuthzenAction: {
            page: components["schemas"]["AuthzenPageGiven"];
            results: {
                /** @example read */
                name: string;
            }[];
        };
        AuthzenFound_AuthzenNamed: {
            page: components["schemas"]["AuthzenPageGiven"];
            results: {
                id: string;
                type: string;
            }[];
        };
        AuthzenGrounds: {
            error?: components["schemas"]["AuthzenFault"] | null;
            reason?: components["schemas"]["Reason"] | null;
        };
        AuthzenMetadata: {
            access_evaluation_endpoint: string;
            access_evaluations_endpoint: string;
            policy_decision_point: string;
            search_action_endpoint: string;
            search_resource_endpoint: string;
            search_subject_endpoint: string;
        };
        AuthzenNamed: {
            id: string;
            type: string;
        };
        AuthzenOptions: {
            evaluations_semantic?: ("execute_all" | "deny_on_first_deny" | "permit_on_first_permit") | null;
        };
        AuthzenPageGiven: {
            count: number;
            /** @description Empty at the end. A page before that may be short, or have no results. */
            next_token: string;
        };
        AuthzenPageWanted: {
            /**
             * Format: int64
             * @description Without it, with 0 and with more: 1,000.
             */
            limit?: number | null;
            token?: string | null;
        };
        AuthzenPartialAction: {
            name?: string | null;
        };
        /** @description Without `type` or `id`, only its own evaluation fails. */
        AuthzenPartialEntity: {
            id?: string | null;
            properties?: Record<string, unknown> | null;
            type?: string | null;
        };
        /** @description What it leaves out is taken from the request's top. */
        AuthzenPartialEvaluation: {
            action?: components["schemas"]["AuthzenPartialAction"] | null;
            resource?: components["schemas"]["AuthzenPartialEntity"] | null;
            subject?: components["schemas"]["AuthzenPartialEntity"] | null;
        };
        /**
         * @example {
         *       "action": {
         *         "name": "read"
         *       },
         *       "resource": {
         *         "type": "invoice"
         *       },
         *       "subject": {
         *         "id": "uma@example.com",
         *         "type": "user"
         *       }
         *     }
         */
        AuthzenResourceSearch: {
            action: components["schemas"]["AuthzenAction"];
            page?: components["schemas"]["AuthzenPageWanted"] | null;
            resource: components["schemas"]["AuthzenSought"];
            subject: components["schemas"]["AuthzenEntity"];
        };
        /** @description What a search is for. */
        AuthzenSought: {
            /** @description A subject's count as in an evaluation. A resource's are ignored. */
            properties?: Record<string, unknown> | null;
            /** @example user */
            type: string;
        };
        /**
         * @example {
         *       "action": {
         *         "name": "read"
         *       },
         *       "resource": {
         *         "id": "42",
         *         "type": "invoice"
         *       },
         *       "subject": {
         *         "type": "user"
         *       }
         *     }
         */
        AuthzenSubjectSearch: {
            action: components["schemas"]["AuthzenAction"];
            page?: components["schemas"]["AuthzenPageWanted"] | null;
            resource: components["schemas"]["AuthzenEntity"];
            subject: components["schemas"]["AuthzenSought"];
        };
        AuthzenVerdict: {
            context?: components["schemas"]["AuthzenGrounds"] | null;
            decision: boolean;
        };
        AuthzenVerdicts: {
            evaluations: components["schemas"]["AuthzenVerdict"][];
        } | components["schemas"]["AuthzenVerdict"];
        BatchResource: {
            attributes?: components["schemas"]["Attributes"] | null;
            /** @description A new resource without one is named after its uid. */
            name?: string | null;
            owner_id?: components["schemas"]["UserId"] | null;
            parent?: components["schemas"]["ResourceKey"] | null;
            /** @description Given without mail. Other shares stay. */
            shares?: components["schemas"]["BatchShare"][] | null;
            /** @example project */
            type: string;
            /** @example 42 */
            uid: string;
        };
        BatchShare: {
            /** Format: date-time */
            expires_at?: string | null;
            level: components["schemas"]["Level"];
            /**
             * @description A user's id or address, `group:ID` or `everyone`.
             * @example uma@example.com
             */
            user: string;
        };
        BulkInvite: {
            custom_roles?: string[] | null;
            delivery?: components["schemas"]["Delivery"] | null;
            /**
             * @example [
             *       "grace@example.com",
             *       "Alan <alan@example.com>"
             *     ]
             */
            emails: string[];
            /** Format: int64 */
            expires_in_hours?: number | null;
            /** @description At most 20, which the new member joins. */
            groups?: components["schemas"]["GroupId"][] | null;
            role: components["schemas"]["Role"];
        };
        BulkResult: {
            /** @description Only for a file: each column that has a header or a value, at most 200. */
            columns?: components["schemas"]["ListColumn"][] | null;
            created: components["schemas"]["CreatedInvite"][];
            /** @description Only for a file: the first 100 different words in its column of roles. */
            role_words?: components["schemas"]["RoleWord"][] | null;
            skipped: components["schemas"]["SkippedInvite"][];
            summary: components["schemas"]["BulkSummary"];
        };
        BulkSummary: {
            created: number;
            skipped: number;
            total: number;
        };
        /**
         * @description Something that a rung, and every rung above it, may do in an app.
         * @enum {string}
         */
        Capability: "read_app" | "view_audit" | "write_app" | "edit_own_workspace" | "edit_own_changeset" | "submit_changeset" | "comment_in_review" | "move_to_draft_own" | "review_changeset" | "approve_skip_stage" | "move_to_draft_any" | "assemble_release" | "publish_release" | "deploy_release" | "invite_users" | "manage_members" | "manage_policies" | "manage_app" | "manage_admins" | "transfer_ownership" | "archive_app" | "delete_app";
        /**
         * @description Either `capability`, or `entity` and `action`.
         * @example {
         *       "action": "update",
         *       "entity": "invoice",
         *       "record": {
         *         "status": "draft",
         *         "total": 950
         *       }
         *     }
         */
        Check: {
            action?: string | null;
            capability?: components["schemas"]["Capability"] | null;
            entity?: string | null;
            owner_id?: components["schemas"]["UserId"] | null;
            parent?: components["schemas"]["ResourceKey"] | null;
            /** @description The row's fields, for the conditions. With `uid`, the resource's attributes give those that it lacks. */
            record?: Record<string, unknown> | null;
            /**
             * @description Also pass by the user's level on the resource of this uid and of type `entity`, or for the action `share`
             *     by their right to manage it.
             */
            uid?: string | null;
            user_id?: components["schemas"]["UserId"] | null;
        };
        CheckBatch: {
            checks: components["schemas"]["Check"][];
            user_id?: components["schemas"]["UserId"] | null;
        };
        ClientGrant: {
            /** @description Of the client's app. Null for a client of the installation, or a self-registered one. */
            app_name?: string | null;
            client_id: components["schemas"]["ClientId"];
            client_name: string;
            /** Format: date-time */
            created_at: string;
            id: components["schemas"]["GrantId"];
            /** @description The APIs that a self-registered client may call for the user. */
            resources: string[];
            scopes: components["schemas"]["OauthScope"][];
            self_registered: boolean;
        };
        /** Format: uuid */
        ClientId: string;
        /** @description What is left out keeps its value, or gets its default. */
        ClientSettings: {
            /** @description The APIs that it may get tokens for, by `resource`. Each belongs to one app, or to the installation. */
            audiences?: string[] | null;
            backchannel_logout_uri?: string | null;
            /** @description By default `authorization_code` and `refresh_token`. */
            grant_types?: components["schemas"]["GrantType"][] | null;
            id_token_signed_response_alg?: components["schemas"]["SigningAlgorithm"] | null;
            min_role?: components["schemas"]["Role"] | null;
            /**
             * @description A new client needs one.
             * @example Team wiki
             */
            name?: string | null;
            post_logout_redirect_uris?: string[] | null;
            /** @description It runs in a browser or on a device, so it gets no secret and must use PKCE. This cannot be changed later. */
            public?: boolean | null;
            /**
             * @description They match exactly, but for the port on loopback. `authorization_code` needs at least one.
             * @example [
             *       "https://wiki.example.com/callback"
             *     ]
             */
            redirect_uris?: string[] | null;
            require_pkce?: boolean | null;
            /** @description Users are not asked for consent. Only a superadmin turns it on. */
            trusted?: boolean | null;
        };
        CodeProof: {
            /** @example 287082 */
            code: string;
        };
        /** @enum {string} */
        ColumnUse: "email" | "name" | "first_name" | "last_name" | "last_name_part" | "role" | "status";
        Condition: {
            /** @description A row's field, `user.NAME` or `app.NAME`. */
            field: string;
            operator: components["schemas"]["Operator"];
            /**
             * @description A string, number or boolean, a list of one of those, `{"user": NAME}`, `{"app": NAME}`,
             *     `{"time": "2026-01-31T00:00:00Z"}` or `{"now": "-30d"}`. Null for `is_null` and `not_null`.
             */
            value: unknown;
        };
        ConditionDraft: {
            /** @description A row's field, `user.NAME` or `app.NAME`. */
            field: string;
            operator: components["schemas"]["Operator"];
            /** @description Left out for `is_null` and `not_null`. */
            value?: unknown;
        };
        CreatedInvite: components["schemas"]["Invite"] | components["schemas"]["PlannedInvite"];
        CreatedUser: components["schemas"]["User"] & {
            /** @description `email` if the link was mailed too, which takes a mail server. */
            delivery: components["schemas"]["Delivery"];
            /** @description In this reply only. */
            setup_url: string;
        };
        CustomRole: {
            /** @example accountant */
            name: string;
            /** @description It is one of the roles that all apps share, and not the app's own. */
            readonly shared?: boolean;
        };
        Data_AnyShare: {
            data: components["schemas"]["AnyShare"];
        };
        Data_App: {
            data: components["schemas"]["App"];
        };
        Data_BulkResult: {
            data: components["schemas"]["BulkResult"];
        };
        Data_CreatedUser: {
            data: components["schemas"]["CreatedUser"];
        };
        Data_CustomRole: {
            data: components["schemas"]["CustomRole"];
        };
        Data_Decision: {
            data: components["schemas"]["Decision"];
        };
        Data_Filter: {
            data: components["schemas"]["Filter"];
        };
        Data_Group: {
            data: components["schemas"]["Group"];
        };
        Data_Invite: {
            data: components["schemas"]["Invite"];
        };
        Data_InvitePreview: {
            data: components["schemas"]["InvitePreview"];
        };
        Data_Member: {
            data: components["schemas"]["Member"];
        };
        Data_Message: {
            data: components["schemas"]["Message"];
        };
        Data_NotificationPreferences: {
            data: components["schemas"]["NotificationPreferences"];
        };
        Data_OauthClient: {
            data: components["schemas"]["OauthClient"];
        };
        Data_Policy: {
            data: components["schemas"]["Policy"];
        };
        Data_PolicySet: {
            data: components["schemas"]["PolicySet"];
        };
        Data_Profile: {
            data: components["schemas"]["Profile"];
        };
        Data_Provider: {
            data: components["schemas"]["Provider"];
        };
        Data_RecoveryCodes: {
            data: components["schemas"]["RecoveryCodes"];
        };
        Data_ReplacedSet: {
            data: components["schemas"]["ReplacedSet"];
        };
        Data_ResetLink: {
            data: components["schemas"]["ResetLink"];
        };
        Data_Resource: {
            data: components["schemas"]["Resource"];
        };
        Data_SetupLink: {
            data: components["schemas"]["SetupLink"];
        };
        Data_SignIn: {
            data: components["schemas"]["SignIn"];
        };
        Data_Status: {
            data: components["schemas"]["Status"];
        };
        Data_Token: {
            data: components["schemas"]["Token"];
        };
        Data_TotpEnrolment: {
            data: components["schemas"]["TotpEnrolment"];
        };
        Data_User: {
            data: components["schemas"]["User"];
        };
        Data_Vec_Decision: {
            data: components["schemas"]["Decision"][];
        };
        Data_Vec_Resource: {
            data: components["schemas"]["Resource"][];
        };
        Data_Vec_String: {
            data: string[];
        };
        Data_Vec_User: {
            data: components["schemas"]["User"][];
        };
        Data_Webhook: {
            data: components["schemas"]["Webhook"];
        };
        Data_WebhookDelivery: {
            data: components["schemas"]["WebhookDelivery"];
        };
        /** @description The answer to a check, with its cause. */
        Decision: {
            allowed: boolean;
            reason: components["schemas"]["Reason"];
        };
        /** @enum {string} */
        Delivery: "email" | "link";
        /** @enum {string} */
        DeliveryStatus: "pending" | "delivered" | "failed";
        Dialects: {
            /** @description With `$1`, `$2`, … for the parameters, unless the request names a `placeholder`. */
            postgres: components["schemas"]["Sql"];
            /** @description With `?` for each parameter, unless the request names a `placeholder`. */
            sqlite: components["schemas"]["Sql"];
        };
        DryRun: {
            added: components["schemas"]["SetParts"];
            changed_policies: components["schemas"]["PolicyHeading"][];
            /** @description The first 1,000. */
            losing_roles: components["schemas"]["RoleLoss"][];
            losing_roles_truncated: boolean;
            /** @description Whether all tests pass, so that the set would be saved. */
            passed: boolean;
            removed: components["schemas"]["SetParts"];
            tests: components["schemas"]["TestResult"][];
        };
        /** @enum {string} */
        ErrorCode: "validation_error" | "token_invalid" | "invite_invalid" | "unauthorized" | "invalid_credentials" | "second_factor_required" | "forbidden" | "not_found" | "method_not_allowed" | "conflict" | "last_admin" | "token_expired" | "invite_expired" | "too_large" | "rate_limited" | "internal" | "unavailable";
        ErrorDetails: {
            /** @default false */
            disabled?: boolean;
            /** @default null */
            existing_user_id?: components["schemas"]["UserId"] | null;
            /**
             * @description What is wrong, by the path of the field.
             * @default {}
             */
            fields?: {
                [key: string]: string;
            };
            /**
             * @description This takes a sign-in of the last few minutes, and the session's is older.
             * @default false
             */
            recent_sign_in_required?: boolean;
            /** @default null */
            required_capability?: components["schemas"]["Capability"] | null;
            /**
             * Format: int64
             * @description Seconds to wait, as in the `Retry-After` header.
             * @default null
             */
            retry_after?: number | null;
            /**
             * @description The app or the installation requires a second factor, and the session has none.
             * @default false
             */
            second_factor_required?: boolean;
        };
        ErrorReply: {
            error: {
                code: components["schemas"]["ErrorCode"];
                details?: components["schemas"]["ErrorDetails"] | null;
                message: string;
                /** Format: uuid */
                request_id: string;
            };
        };
        FieldChange: {
            from: unknown;
            to: unknown;
        };
        /** @description Selects the rows that the single check allows. */
        Filter: {
            condition?: components["schemas"]["Predicate"] | null;
            kind: components["schemas"]["FilterKind"];
            sql: components["schemas"]["Dialects"];
        };
        /** @enum {string} */
        FilterKind: "all" | "none" | "where";
        FilterRequest: {
            /** @example read */
            action: string;
            /**
             * @description The columns' types, with which the SQL uses ordinary indexes. At most 2,000.
             * @example {
             *       "author_id": "uuid",
             *       "tags": "text[]"
             *     }
             */
            columns?: {
                [key: string]: string;
            } | null;
            /** @example invoice */
            entity: string;
            /**
             * Format: int32
             * @description The number of the first `$` placeholder.
             */
            first_param?: number | null;
            /**
             * @description For each type of parent, the column that holds its uid. The filter then names parents in place of their rows.
             *     At most 8.
             * @example {
             *       "folder": "folder_id"
             *     }
             */
            parent_columns?: {
                [key: string]: string;
            } | null;
            placeholder?: components["schemas"]["Placeholder"] | null;
            /**
             * @description A table or an alias, to put before each column.
             * @example invoices
             */
            table?: string | null;
            /**
             * @description The column that holds resource uids. With it, shares count.
             * @example id
             */
            uid_column?: string | null;
            user_id?: components["schemas"]["UserId"] | null;
        };
        ForgotPassword: {
            /** @example ada@example.com */
            email: string;
        };
        FullProof: {
            /** @description An authenticator code or a recovery code. */
            code?: string;
            /** @description A user with no password must have signed in lately instead. */
            password?: string | null;
        };
        /** Format: uuid */
        GrantId: string;
        /** @enum {string} */
        GrantType: "authorization_code" | "refresh_token" | "client_credentials" | "urn:ietf:params:oauth:grant-type:device_code";
        Group: {
            /** Format: date-time */
            created_at: string;
            /** @description Each of its members has these. */
            custom_roles: string[];
            id: components["schemas"]["GroupId"];
            /** Format: int64 */
            member_count: number;
            /** @example Finance */
            name: string;
        };
        GroupChanges: {
            /** @description Replaces its custom roles, of which it may hold 50. */
            custom_roles?: string[] | null;
            /** @example Finance */
            name?: string | null;
        };
        /** Format: uuid */
        GroupId: string;
        GroupShare: {
            /** Format: date-time */
            created_at: string;
            /** Format: date-time */
            expires_at?: string | null;
            granted_by?: components["schemas"]["Person"] | null;
            level: components["schemas"]["Level"];
            /** @description Of the user or the group. */
            name: string;
            /** @description The resource that carries the share: this one, or an ancestor. */
            resource: components["schemas"]["ResourceKey"];
            resource_name: string;
            source: components["schemas"]["ShareSource"];
        } & {
            group_id?: components["schemas"]["GroupId"] | null;
            /** @description `group:ID` or `everyone`, as in the share's path. */
            to: string;
        };
        /** @description A user's account at a provider. */
        Identity: {
            /** Format: date-time */
            created_at: string;
            /** @description What the provider last gave. It is only shown, and need not be verified. */
            email?: string | null;
            id: components["schemas"]["IdentityId"];
            issuer: string;
            /** Format: date-time */
            last_used_at?: string | null;
            provider_id: components["schemas"]["ProviderId"];
            provider_name: string;
            subject: string;
        };
        /** Format: uuid */
        IdentityId: string;
        Invite: {
            /** Format: date-time */
            accepted_at?: string | null;
            app_id: components["schemas"]["AppId"];
            /** Format: date-time */
            created_at: string;
            custom_roles: string[];
            delivery: components["schemas"]["Delivery"];
            /** @example grace@example.com */
            email: string;
            /** Format: date-time */
            expires_at: string;
            groups: components["schemas"]["GroupId"][];
            id: components["schemas"]["InviteId"];
            invited_by?: components["schemas"]["UserId"] | null;
            /** @description Only in the reply that makes the link, and only when it is not mailed. */
            link?: string | null;
            /** @description Why the last attempt to mail it failed. */
            mail_error?: string | null;
            mail_status?: components["schemas"]["MailStatus"] | null;
            /** @description Pre-fills the accept form. */
            name?: string | null;
            role: components["schemas"]["Role"];
            status: components["schemas"]["InviteStatus"];
            /** @description Only beside a `link` that cannot be used yet: why, and what to do instead. */
            warning?: string | null;
        };
        /** Format: uuid */
        InviteId: string;
        /** @description What the holder of an invite link is told before accepting. */
        InvitePreview: {
            app_id: components["schemas"]["AppId"];
            /** @example Billing */
            app_name: string;
            /** @example grace@example.com */
            email: string;
            /** Format: date-time */
            expires_at: string;
            /** @description The sender's name. Null for a service key, and for a user who has been deleted. */
            inviter?: string | null;
            /** @description To pre-fill the form, if the invite came with one. */
            name?: string | null;
            /** @description Of a password that is chosen here. */
            password_min_length: number;
            role: components["schemas"]["Role"];
            way_in: components["schemas"]["WayIn"];
        };
        /** @enum {string} */
        InviteStatus: "pending" | "accepted" | "revoked" | "expired";
        Jwk: {
            alg: string;
            crv: string;
            kid: string;
            kty: string;
            use: string;
            x: string;
            y: string;
        };
        Jwks: {
            keys: components["schemas"]["Jwk"][];
        };
        /**
         * @description How far someone reaches into a resource.
         * @enum {string}
         */
        Level: "none" | "ro" | "rw" | "admin";
        ListColumn: {
            /** @description The first 100 characters of its first value. Null for a column of passwords or other secrets. */
            example?: string | null;
            /** @description Its first 100 characters. */
            header?: string | null;
            /** @description From 1. */
            number: number;
            used_as?: components["schemas"]["ColumnUse"] | null;
        };
        Login: {
            /** @description An authenticator code or a recovery code. */
            code?: string | null;
            /** @example ada@example.com */
            email: string;
            /** @example a long phrase of your own */
            password: string;
        };
        Logout: {
            /** @description Ends its session, also when the access token has expired. */
            refresh_token?: string | null;
        };
        /** @enum {string} */
        MailStatus: "queued" | "sent" | "failed";
        MailedToken: {
            token: string;
        };
        Member: {
            attributes?: components["schemas"]["Attributes"] | null;
            /** @description Their own. They also have those of their groups. */
            custom_roles: string[];
            /** @example ada@example.com */
            email: string;
            /**
             * Format: date-time
             * @description When the membership ends.
             */
            expires_at?: string | null;
            /** @description Your application's own id for them. Null unless the caller is a key or manages members. */
            external_id?: string | null;
            groups: components["schemas"]["GroupId"][];
            /** @description Null unless the caller manages members. */
            has_second_factor?: boolean | null;
            /** Format: date-time */
            joined_at: string;
            /** @example Ada */
            name: string;
            role: components["schemas"]["Role"];
            status: components["schemas"]["UserStatus"];
            user_id: components["schemas"]["UserId"];
        };
        /**
         * @example {
         *       "role": "reviewer"
         *     }
         */
        MemberChanges: {
            attributes?: components["schemas"]["Attributes"] | null;
            /** @description Replaces the member's custom roles, of which they may hold 50. */
            custom_roles?: string[] | null;
            /**
             * Format: date-time
             * @description Null for never. An app admin's takes the owner, and the owner has none.
             */
            expires_at?: string | null;
            /** @description Unique in the app. Null takes it away. */
            external_id?: string | null;
            role?: components["schemas"]["Role"] | null;
        };
        Membership: {
            app_id: components["schemas"]["AppId"];
            app_name: string;
            /** @description With those of their groups. */
            custom_roles: string[];
            role: components["schemas"]["Role"];
        };
        Message: {
            /** @example Done. */
            message: string;
        };
        NewApp: {
            attributes?: components["schemas"]["Attributes"] | null;
            members_register_resources?: boolean | null;
            /** @example Billing */
            name: string;
            owner_id?: components["schemas"]["UserId"] | null;
            /** @description On unless there is a `starter`. */
            release_workflow?: boolean | null;
            starter?: components["schemas"]["Starter"] | null;
            /** @description Where accepting an invite goes. `{id}` in it becomes the app's id. */
            url?: string | null;
        };
        NewGroup: {
            custom_roles?: string[] | null;
            /**
             * @description Unique in the app, whatever its case and accents.
             * @example Finance
             */
            name: string;
        };
        NewInvite: {
            custom_roles?: string[] | null;
            delivery?: components["schemas"]["Delivery"] | null;
            /** @example grace@example.com */
            email: string;
            /** Format: int64 */
            expires_in_hours?: number | null;
            /** @description At most 20, which the new member joins. */
            groups?: components["schemas"]["GroupId"][] | null;
            role: components["schemas"]["Role"];
        };
        NewKey: {
            /** Format: date-time */
            expires_at?: string | null;
            /** @example Production back end */
            name: string;
        };
        NewMember: {
            /** Format: date-time */
            expires_at?: string | null;
            role: components["schemas"]["Role"];
            user_id: components["schemas"]["UserId"];
        };
        NewMembership: {
            app_id: components["schemas"]["AppId"];
            role: components["schemas"]["Role"];
        };
        NewSetupLink: {
            delivery?: components["schemas"]["Delivery"] | null;
        };
        /**
         * @example {
         *       "level": "ro"
         *     }
         */
        NewShare: {
            /**
             * Format: date-time
             * @description Without it, the share lasts until it is revoked.
             */
            expires_at?: string | null;
            level: components["schemas"]["Level"];
        };
        NewToken: {
            /** Format: date-time */
            expires_at?: string | null;
            max_role?: components["schemas"]["Role"] | null;
            /** @example Deploy script */
            name: string;
        };
        NewUser: {
            delivery?: components["schemas"]["Delivery"] | null;
            /** @example grace@example.com */
            email: string;
            is_superadmin?: boolean;
            /** @description The apps that they are in from the start. */
            memberships?: components["schemas"]["NewMembership"][] | null;
            /** @example Grace */
            name: string;
        };
        NewWebhook: {
            /** @description Audit actions, or beginnings such as `member.*`. Without it, `*`. */
            events?: string[] | null;
            /** @example https://app.example.com/rolecall */
            url: string;
        };
        NotificationPreferences: {
            /** @description Turns notices on or off. Invites, resets and security notices are always sent. */
            email_enabled: boolean;
        };
        OauthClient: {
            app_id?: components["schemas"]["AppId"] | null;
            audiences: string[];
            backchannel_logout_uri?: string | null;
            /** Format: date-time */
            created_at: string;
            grant_types: components["schemas"]["GrantType"][];
            /** @description The `client_id` of the protocol. */
            id: components["schemas"]["ClientId"];
            id_token_signed_response_alg: components["schemas"]["SigningAlgorithm"];
            /** @description Why a logout notice that is still being tried did not arrive. Only where one client is read. */
            logout_error?: string | null;
            min_role?: components["schemas"]["Role"] | null;
            name: string;
            post_logout_redirect_uris: string[];
            public: boolean;
            redirect_uris: string[];
            require_pkce: boolean;
            /** @description Only in the reply that creates or rotates it. */
            secret?: string | null;
            self_registered: boolean;
            trusted: boolean;
        };
        /** @enum {string} */
        OauthScope: "openid" | "profile" | "email" | "offline_access" | "apps" | "api" | "groups";
        /** @enum {string} */
        Operator: "eq" | "neq" | "in" | "not_in" | "gt" | "gte" | "lt" | "lte" | "is_null" | "not_null" | "contains" | "overlaps";
        /** @description What users may say of themselves. All but the name and the language is here to be refused when it differs, rather than passed over. */
        OwnChanges: {
            /** @description Only as it is. `POST /api/me/email` changes it. */
            email?: string | null;
            /** @description Only as it is. */
            email_verified?: boolean | null;
            /** @description Only as it is. */
            is_superadmin?: boolean | null;
            /**
             * @description One of the discovery document's `ui_locales_supported`, with or without a region. Null takes it away.
             * @example de
             */
            locale?: string | null;
            /** @example Ada */
            name?: string | null;
        };
        /** @description The password and the code, of whoever has them. A user with no password must have signed in lately instead. */
        OwnProof: {
            /** @description An authenticator code or a recovery code. */
            code?: string | null;
            password?: string | null;
        };
        Page_AllowedMember: {
            data: components["schemas"]["AllowedMember"][];
            pagination: components["schemas"]["Pagination"];
        };
        Page_AnyShare: {
            data: components["schemas"]["AnyShare"][];
            pagination: components["schemas"]["Pagination"];
        };
        Page_App: {
            data: components["schemas"]["App"][];
            pagination: components["schemas"]["Pagination"];
        };
        Page_AuditEvent: {
            data: components["schemas"]["AuditEvent"][];
            pagination: components["schemas"]["Pagination"];
        };
        Page_ClientGrant: {
            data: components["schemas"]["ClientGrant"][];
            pagination: components["schemas"]["Pagination"];
        };
        Page_CustomRole: {
            data: components["schemas"]["CustomRole"][];
            pagination: components["schemas"]["Pagination"];
        };
        Page_Group: {
            data: components["schemas"]["Group"][];
            pagination: components["schemas"]["Pagination"];
        };
        Page_Identity: {
            data: components["schemas"]["Identity"][];
            pagination: components["schemas"]["Pagination"];
        };
        Page_Invite: {
            data: components["schemas"]["Invite"][];
            pagination: components["schemas"]["Pagination"];
        };
        Page_Member: {
            data: components["schemas"]["Member"][];
            pagination: components["schemas"]["Pagination"];
        };
        Page_OauthClient: {
            data: components["schemas"]["OauthClient"][];
            pagination: components["schemas"]["Pagination"];
        };
        Page_Policy: {
            data: components["schemas"]["Policy"][];
            pagination: components["schemas"]["Pagination"];
        };
        Page_Provider: {
            data: components["schemas"]["Provider"][];
            pagination: components["schemas"]["Pagination"];
        };
        Page_Resource: {
            data: components["schemas"]["Resource"][];
            pagination: components["schemas"]["Pagination"];
        };
        Page_Session: {
            data: components["schemas"]["Session"][];
            pagination: components["schemas"]["Pagination"];
        };
        Page_Token: {
            data: components["schemas"]["Token"][];
            pagination: components["schemas"]["Pagination"];
        };
        Page_User: {
            data: components["schemas"]["User"][];
            pagination: components["schemas"]["Pagination"];
        };
        Page_Webhook: {
            data: components["schemas"]["Webhook"][];
            pagination: components["schemas"]["Pagination"];
        };
        Page_WebhookDelivery: {
            data: components["schemas"]["WebhookDelivery"][];
            pagination: components["schemas"]["Pagination"];
        };
        Pagination: {
            /** Format: int64 */
            limit: number;
            /** Format: int64 */
            page: number;
            /** Format: int64 */
            total: number;
        };
        /** @description An actor or a target, as it was named at the time. */
        Party: {
            email?: string | null;
            /** Format: uuid */
            id?: string | null;
            name: string;
            type: components["schemas"]["PartyKind"];
        };
        /** @enum {string} */
        PartyKind: "user" | "app" | "app_key" | "client" | "invite" | "role" | "policy" | "resource" | "command_line" | "system" | "anonymous" | "group" | "service_key" | "provider" | "webhook";
        PasswordChange: {
            /** @description A user with no password must have signed in lately instead. */
            current_password?: string | null;
            new_password: string;
        };
        PasswordProof: {
            /** @description A user with no password must have signed in lately instead. */
            password?: string | null;
        };
        /** @description Enough to show who someone is. */
        Person: {
            email: string;
            id: components["schemas"]["UserId"];
            name: string;
        };
        /**
         * @description How a driver marks a parameter: `$1`, `?` or `%s`.
         * @enum {string}
         */
        Placeholder: "$" | "?" | "%s";
        /** @description What a dry run would create. */
        PlannedInvite: {
            email: string;
            name?: string | null;
            role: components["schemas"]["Role"];
        };
        /** @description A rule that has passed validation. It allows when one role matches and all conditions hold. */
        Policy: {
            action: string;
            conditions: components["schemas"]["Condition"][];
            entity: string;
            id: components["schemas"]["PolicyId"];
            /** @description Custom roles, and rungs, each of which means that rung or higher. */
            roles: string[];
        };
        /**
         * @description Unknown fields are refused: a mistyped `conditions` would otherwise allow every row.
         * @example {
         *       "action": "update",
         *       "conditions": [
         *         {
         *           "field": "status",
         *           "operator": "in",
         *           "value": [
         *             "draft",
         *             "sent"
         *           ]
         *         }
         *       ],
         *       "entity": "invoice",
         *       "roles": [
         *         "config_manager"
         *       ]
         *     }
         */
        PolicyDraft: {
            action: string;
            conditions?: components["schemas"]["ConditionDraft"][];
            entity: string;
            roles: string[];
        };
        PolicyHeading: {
            action: string;
            entity: string;
            id: components["schemas"]["PolicyId"];
        };
        /** Format: uuid */
        PolicyId: string;
        PolicySet: {
            policies: components["schemas"]["Policy"][];
            requirements: components["schemas"]["Requirement"][];
            /** @description The custom roles. */
            roles: string[];
            tests: components["schemas"]["RuleTest"][];
        };
        PolicySetDraft: {
            policies: components["schemas"]["PolicyDraft"][];
            /** @description Left out, those that are stored stay. */
            requirements?: components["schemas"]["RequirementDraft"][] | null;
            /**
             * @example [
             *       "accountant"
             *     ]
             */
            roles: string[];
            /** @description Left out, those that are stored stay. A set that fails one is refused. */
            tests?: components["schemas"]["RuleTest"][] | null;
        };
        /** @description A condition on a row, as a tree. */
        Predicate: components["schemas"]["PredicateOr"] | components["schemas"]["PredicateAnd"] | components["schemas"]["PredicateFieldOperatorValue"] | components["schemas"]["PredicateFieldUids"];
        PredicateAnd: {
            and: components["schemas"]["Predicate"][];
        };
        /** @description A time is `{"time": …}`, and `is_null` and `not_null` have the value null. */
        PredicateFieldOperatorValue: {
            field: string;
            operator: components["schemas"]["Operator"];
            value: unknown;
        };
        /** @description The field, as text, is one of these resource uids. */
        PredicateFieldUids: {
            field: string;
            uids: string[];
        };
        PredicateOr: {
            or: components["schemas"]["Predicate"][];
        };
        Profile: components["schemas"]["User"] & {
            /**
             * @description The language of their pages and mail. Null leaves it to their browser.
             * @example de
             */
            locale?: string | null;
            memberships: components["schemas"]["Membership"][];
        };
        Provider: {
            client_id: string;
            create_users: boolean;
            /** Format: date-time */
            created_at: string;
            domains: string[];
            id: components["schemas"]["ProviderId"];
            /** @example https://login.example.com */
            issuer: string;
            join?: components["schemas"]["ProviderJoin"] | null;
            kind: components["schemas"]["ProviderKind"];
            /** @example Example Corp */
            name: string;
            /** @description To register at the provider. */
            redirect_uri: string;
            required: boolean;
            /** @description Sends a browser to the provider. `next` in its query says where it goes afterwards. */
            sign_in_url: string;
            tenants: string[];
            trust_email: boolean;
        };
        /** Format: uuid */
        ProviderId: string;
        ProviderJoin: {
            app_id: components["schemas"]["AppId"];
            role: components["schemas"]["Role"];
        };
        /** @enum {string} */
        ProviderKind: "oidc" | "google" | "microsoft" | "github";
        /**
         * @description A new provider needs `kind`, `name`, `client_id` and `client_secret`. In a change, what is left out stays.
         * @example {
         *       "client_id": "CLIENT_ID",
         *       "client_secret": "CLIENT_SECRET",
         *       "issuer": "https://login.example.com",
         *       "kind": "oidc",
         *       "name": "Example Corp"
         *     }
         */
        ProviderSettings: {
            client_id?: string | null;
            /** @description No reply shows it. */
            client_secret?: string | null;
            /** @description Whoever signs in gets an account, without an invite. */
            create_users?: boolean | null;
            /** @description Only people at these domains sign in. Without any, everyone at the provider does. */
            domains?: string[] | null;
            /**
             * @description Needed for `oidc`. The other kinds have their vendor's. It cannot be changed.
             * @example https://login.example.com
             */
            issuer?: string | null;
            join?: components["schemas"]["NewMembership"] | null;
            kind?: components["schemas"]["ProviderKind"] | null;
            /**
             * @description What its button says.
             * @example Example Corp
             */
            name?: string | null;
            /** @description Addresses at `domains` sign in here, and not by password. */
            required?: boolean | null;
            /** @description For `microsoft`: the ids of the only tenants that sign in. */
            tenants?: string[] | null;
            /** @description An address within `domains` counts although the provider does not say that it is verified. */
            trust_email?: boolean | null;
        };
        Reason: {
            condition?: components["schemas"]["Condition"] | null;
            /** @description True when the share went to everyone in the app, and otherwise absent. */
            everyone?: boolean | null;
            /** @description The name of the group that the share went to, or that gave the user the role. */
            group?: string | null;
            /** Format: uuid */
            group_id?: string | null;
            kind: components["schemas"]["ReasonKind"];
            level?: components["schemas"]["Level"] | null;
            /** @example A policy lets accountant update invoice. */
            message: string;
            policy_id?: components["schemas"]["PolicyId"] | null;
            /** @description False when no resource has the check's uid, and otherwise absent. Only app keys and admins are told. */
            registered?: boolean | null;
            required_role?: components["schemas"]["Role"] | null;
            /** @description The roles that the policies for this action name, or the first 50 of them. */
            required_roles?: string[] | null;
            resource?: components["schemas"]["ResourceKey"] | null;
            /** @description The role that allowed it, or the user's role when it was too low. */
            role?: string | null;
            /** @description True when the policy or requirement is one that all apps share, and otherwise absent. */
            shared_rule?: boolean | null;
        };
        /** @enum {string} */
        ReasonKind: "role" | "bypass" | "policy" | "share" | "ownership" | "missing_role" | "condition_failed" | "level_too_low" | "no_policy" | "not_owner" | "not_member" | "user_inactive" | "second_factor_missing" | "archived" | "personal_space" | "unregistered" | "requirement_failed";
        RecoveryCodes: {
            /** @description Each works once. They are in this reply only. */
            recovery_codes: string[];
        };
        Refresh: {
            refresh_token: string;
        };
        ReplacedSet: components["schemas"]["PolicySet"] & {
            dry_run?: components["schemas"]["DryRun"] | null;
        };
        Requirement: {
            /** @description Or `*` for any. */
            action: string;
            conditions: components["schemas"]["Condition"][];
            /** @description Or `*` for any. */
            entity: string;
        };
        /**
         * @example {
         *       "action": "*",
         *       "conditions": [
         *         {
         *           "field": "workspace_id",
         *           "operator": "eq",
         *           "value": {
         *             "app": "id"
         *           }
         *         }
         *       ],
         *       "entity": "*"
         *     }
         */
        RequirementDraft: {
            /** @description Or `*` for any. */
            action: string;
            conditions: components["schemas"]["ConditionDraft"][];
            /** @description Or `*` for any. */
            entity: string;
        };
        Resend: {
            delivery?: components["schemas"]["Delivery"] | null;
        };
        ResetLink: {
            /** Format: date-time */
            expires_at: string;
            reset_url: string;
            /** @description For an unverified account: what the link removes, and who alone may get it. Otherwise null. */
            warning?: string | null;
        };
        ResetPassword: {
            new_password: string;
            token: string;
        };
        Resource: {
            app_id: components["schemas"]["AppId"];
            attributes: components["schemas"]["Attributes"];
            /** @description Whether that user may share, move or delete it. */
            can_manage: boolean;
            /** Format: date-time */
            created_at: string;
            /** @description The level of the caller, or of the user asked about. */
            level: components["schemas"]["Level"];
            name: string;
            owner_id: components["schemas"]["UserId"];
            parent?: components["schemas"]["ResourceKey"] | null;
            /** @example project */
            type: string;
            /** @example 42 */
            uid: string;
        };
        ResourceBatch: {
            /** @description With at most 5,000 shares in all. */
            resources: components["schemas"]["BatchResource"][];
        };
        ResourceChanges: {
            attributes?: components["schemas"]["Attributes"] | null;
            /**
             * @description A new resource without one is named after its uid.
             * @example Website relaunch
             */
            name?: string | null;
            owner_id?: components["schemas"]["UserId"] | null;
            parent?: components["schemas"]["ResourceKey"] | null;
        };
        /** @description How a client application names one of its things. */
        ResourceKey: {
            /** @example project */
            type: string;
            /** @example 42 */
            uid: string;
        };
        /**
         * @description A rung on the ladder. Each has all that is below it. Input also takes `member`, `operator` and `admin`.
         * @enum {string}
         */
        Role: "viewer" | "user" | "reviewer" | "config_manager" | "app_admin" | "owner";
        /** @description A member who holds a role that would go, themselves or through a group. */
        RoleLoss: {
            app_id: components["schemas"]["AppId"];
            email: string;
            role: string;
            user_id: components["schemas"]["UserId"];
        };
        RoleWord: {
            role?: components["schemas"]["Role"] | null;
            /** @description How many rows hold it, of those that are neither hidden nor skipped by their status. */
            rows: number;
            /** @description As it is first spelled, up to 100 characters. */
            word: string;
        };
        /**
         * @example {
         *       "action": "export",
         *       "allowed": false,
         *       "entity": "report",
         *       "name": "Viewers cannot export",
         *       "user": {
         *         "role": "viewer"
         *       }
         *     }
         */
        RuleTest: {
            action: string;
            allowed: boolean;
            app?: components["schemas"]["TestedApp"] | null;
            entity: string;
            name: string;
            record?: Record<string, unknown> | null;
            user: components["schemas"]["TestedUser"];
        };
        Session: {
            /** Format: date-time */
            created_at: string;
            /** @description The session that made this request. */
            current: boolean;
            /** Format: date-time */
            expires_at: string;
            id: components["schemas"]["SessionId"];
            ip?: string | null;
            kind: components["schemas"]["SessionKind"];
            /** Format: date-time */
            last_seen_at: string;
            user_agent?: string | null;
        };
        /** Format: uuid */
        SessionId: string;
        /** @enum {string} */
        SessionKind: "browser" | "api";
        SetParts: {
            policies: components["schemas"]["PolicyHeading"][];
            requirements: components["schemas"]["Requirement"][];
            roles: string[];
        };
        Setup: {
            /** @description Only for the first-run link, which creates the first superadmin. */
            email?: string | null;
            /** @description Only for the first-run link and a sign-up link. */
            name?: string | null;
            password: string;
            token: string;
        };
        SetupLink: {
            /** @description `email` if the link was mailed too, which takes a mail server. */
            delivery: components["schemas"]["Delivery"];
            /** Format: date-time */
            expires_at: string;
            setup_url: string;
        };
        Share: {
            /** Format: date-time */
            created_at: string;
            /** Format: date-time */
            expires_at?: string | null;
            granted_by?: components["schemas"]["Person"] | null;
            level: components["schemas"]["Level"];
            /** @description Of the user or the group. */
            name: string;
            /** @description The resource that carries the share: this one, or an ancestor. */
            resource: components["schemas"]["ResourceKey"];
            resource_name: string;
            source: components["schemas"]["ShareSource"];
        } & {
            email: string;
            user_id: components["schemas"]["UserId"];
        };
        /** @enum {string} */
        ShareSource: "direct" | "inherited";
        SignIn: {
            /** @description The same as `token`. */
            access_token: string;
            /**
             * Format: int64
             * @description Seconds until `token` expires.
             * @example 900
             */
            expires_in: number;
            refresh_token: string;
            /** @description A JWT for the `Authorization: Bearer` header. */
            token: string;
            user: components["schemas"]["SignedInUser"];
        };
        SignUp: {
            /** @example ada@example.com */
            email: string;
        };
        SignedInUser: {
            email: string;
            id: components["schemas"]["UserId"];
            is_superadmin: boolean;
            name: string;
        };
        /** @enum {string} */
        SigningAlgorithm: "RS256" | "ES256";
        SkippedInvite: {
            email: string;
            reason: string;
            /** @description The row of the file, from 1. */
            row?: number | null;
        };
        /** @description A condition to put after `WHERE`, with its parameters in order. */
        Sql: {
            /** @description Strings, numbers and booleans only. A list travels as one string of JSON. */
            params: unknown[];
            text: string;
        };
        /** @enum {string} */
        Starter: "operations" | "workspace" | "invoicing";
        Status: {
            /** @example ok */
            status: string;
        };
        TestResult: {
            name: string;
            passed: boolean;
            /** @description Of the answer that it got. */
            reason: components["schemas"]["Reason"];
        };
        TestedApp: {
            attributes?: components["schemas"]["Attributes"] | null;
            id?: components["schemas"]["AppId"] | null;
        };
        /** @description A made-up member. What is left out, they lack. */
        TestedUser: {
            attributes?: components["schemas"]["Attributes"] | null;
            custom_roles?: string[] | null;
            email?: string | null;
            external_id?: string | null;
            /** @description Their names. They give no roles here. */
            groups?: string[] | null;
            id?: components["schemas"]["UserId"] | null;
            role: components["schemas"]["Role"];
        };
        /** @description A personal token, an app key or a service key. */
        Token: {
            /** Format: date-time */
            created_at: string;
            /** Format: date-time */
            expires_at?: string | null;
            id: components["schemas"]["TokenId"];
            /** Format: date-time */
            last_used_at?: string | null;
            max_role?: components["schemas"]["Role"] | null;
            name: string;
            /** @description Only in the reply that creates it. */
            token?: string | null;
        };
        /** Format: uuid */
        TokenId: string;
        TotpEnrolment: {
            /** @description Base32. */
            secret: string;
            /** @description The `otpauth://` URI that authenticator apps scan. */
            uri: string;
        };
        Transfer: {
            user_id: components["schemas"]["UserId"];
        };
        User: {
            /** Format: date-time */
            created_at: string;
            /** @example ada@example.com */
            email: string;
            email_verified: boolean;
            has_second_factor: boolean;
            id: components["schemas"]["UserId"];
            is_superadmin: boolean;
            /** Format: date-time */
            last_login_at?: string | null;
            /** @example Ada */
            name: string;
            status: components["schemas"]["UserStatus"];
        };
        /** @enum {string} */
        UserAction: "disable" | "enable";
        /**
         * @example {
         *       "name": "Grace"
         *     }
         */
        UserChanges: {
            email?: string | null;
            /**
             * @description `true` vouches that whoever holds the account owns the address, and removes nothing. A new `email` is
             *     unverified unless this comes with it.
             */
            email_verified?: boolean | null;
            is_superadmin?: boolean | null;
            name?: string | null;
        };
        /** Format: uuid */
        UserId: string;
        UserSelection: {
            action: components["schemas"]["UserAction"];
            user_ids: components["schemas"]["UserId"][];
        };
        /** @enum {string} */
        UserStatus: "active" | "setup_pending" | "disabled";
        VerifyEmail: {
            code?: string | null;
            /** @description In place of `password`: takes the account over, which removes all that its holder made. */
            new_password?: string | null;
            /** @description The account's own. Not needed with its session. */
            password?: string | null;
            token: string;
        };
        /**
         * @description What accepting takes, which follows from the address's account and from who has seen the link.
         *
         *     `new_account` takes a `name` and a new `password`, and `first_password` only the password. `holder` takes the
         *     account's own password, or its access token. `holder_or_takeover` also takes a `new_password` instead.
         *     With `setup_link_first` the invite cannot be accepted until the user has followed their setup link.
         * @enum {string}
         */
        WayIn: "new_account" | "first_password" | "setup_link_first" | "holder" | "holder_or_takeover";
        Webhook: {
            app_id?: components["schemas"]["AppId"] | null;
            /** Format: date-time */
            created_at: string;
            enabled: boolean;
            events: string[];
            /**
             * Format: date-time
             * @description Since then no delivery has arrived.
             */
            failing_since?: string | null;
            id: components["schemas"]["WebhookId"];
            /** @description Only in the reply that makes it. */
            secret?: string | null;
            /** @example https://app.example.com/rolecall */
            url: string;
        };
        /**
         * @example {
         *       "enabled": false
         *     }
         */
        WebhookChanges: {
            /** @description While it is off, nothing is queued or sent. */
            enabled?: boolean | null;
            events?: string[] | null;
            url?: string | null;
        };
        /** @description One event on its way to one endpoint. */
        WebhookDelivery: {
            /** Format: int32 */
            attempts: number;
            /** Format: date-time */
            created_at: string;
            /**
             * Format: uuid
             * @description Of the audit row. It is sent as `webhook-id`.
             */
            event_id: string;
            id: components["schemas"]["WebhookDeliveryId"];
            /** Format: date-time */
            last_attempt_at?: string | null;
            last_error?: string | null;
            /** Format: date-time */
            next_attempt_at?: string | null;
            status: components["schemas"]["DeliveryStatus"];
            type: components["schemas"]["Action"];
        };
        /** Format: uuid */
        WebhookDeliveryId: string;
        /** @description What an endpoint is sent. */
        WebhookEvent: {
            data: components["schemas"]["AuditEvent"];
            /** Format: date-time */
            timestamp: string;
            type: components["schemas"]["Action"];
        };
        /** Format: uuid */
        WebhookId: string;
        /**
         * @example {
         *       "action": "update",
         *       "entity": "invoice",
         *       "record": {
         *         "status": "draft",
         *         "total": 950
         *       }
         *     }
         */
        WhoRequest: {
            action: string;
            entity: string;
            parent?: components["schemas"]["ResourceKey"] | null;
            record?: Record<string, unknown> | null;
            uid?: string | null;
        };
    };
    responses: {
        /** @description The input or the link is not valid. */
        400: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "error": {
                 *         "code": "validation_error",
                 *         "message": "Enter an email address.",
                 *         "request_id": "019b3a6e-7c1e-7f3a-9c1d-5b2f8e4a6d10"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["ErrorReply"];
            };
        };
        /** @description The credential is missing, wrong or no longer valid. */
        401: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "error": {
                 *         "code": "unauthorized",
                 *         "message": "Sign in first.",
                 *         "request_id": "019b3a6e-7c1e-7f3a-9c1d-5b2f8e4a6d10"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["ErrorReply"];
            };
        };
        /** @description The caller lacks what is needed. */
        403: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "error": {
                 *         "code": "forbidden",
                 *         "message": "Only a superadmin can do this.",
                 *         "request_id": "019b3a6e-7c1e-7f3a-9c1d-5b2f8e4a6d10"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["ErrorReply"];
            };
        };
        /** @description There is no such thing. */
        404: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "error": {
                 *         "code": "not_found",
                 *         "message": "There is no such app.",
                 *         "request_id": "019b3a6e-7c1e-7f3a-9c1d-5b2f8e4a6d10"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["ErrorReply"];
            };
        };
        /** @description The present state does not allow it. */
        409: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "error": {
                 *         "code": "conflict",
                 *         "message": "This address is already a member.",
                 *         "request_id": "019b3a6e-7c1e-7f3a-9c1d-5b2f8e4a6d10"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["ErrorReply"];
            };
        };
        /** @description The link has expired. */
        410: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "error": {
                 *         "code": "token_expired",
                 *         "message": "This link has expired.",
                 *         "request_id": "019b3a6e-7c1e-7f3a-9c1d-5b2f8e4a6d10"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["ErrorReply"];
            };
        };
        /** @description The request is over a size limit. */
        413: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "error": {
                 *         "code": "too_large",
                 *         "message": "The request's body is over the limit of 1 MiB.",
                 *         "request_id": "019b3a6e-7c1e-7f3a-9c1d-5b2f8e4a6d10"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["ErrorReply"];
            };
        };
        /** @description Too many failed attempts. See Retry-After. */
        429: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "error": {
                 *         "code": "rate_limited",
                 *         "message": "The limit of 10 failed sign-ins in a row is reached.",
                 *         "request_id": "019b3a6e-7c1e-7f3a-9c1d-5b2f8e4a6d10"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["ErrorReply"];
            };
        };
        /** @description The database is unreachable or the server is overloaded. See Retry-After. */
        503: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "error": {
                 *         "code": "unavailable",
                 *         "message": "The database cannot be reached.",
                 *         "request_id": "019b3a6e-7c1e-7f3a-9c1d-5b2f8e4a6d10"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["ErrorReply"];
            };
        };
    };
    parameters: never;
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    authzen_metadata: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An id. */
                app: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AuthzenMetadata"];
                };
            };
            400: components["responses"]["400"];
            404: components["responses"]["404"];
            503: components["responses"]["503"];
        };
    };
    jwks: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Jwks"];
                };
            };
            503: components["responses"]["503"];
        };
    };
    change_password: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PasswordChange"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Message"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            429: components["responses"]["429"];
            503: components["responses"]["503"];
        };
    };
    list_apps: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Page_App"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            503: components["responses"]["503"];
        };
    };
    create_app: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewApp"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_App"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    get_app: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_App"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            503: components["responses"]["503"];
        };
    };
    delete_app: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Message"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            503: components["responses"]["503"];
        };
    };
    update_app: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AppChanges"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_App"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    authzen_evaluation: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AuthzenEvaluation"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AuthzenVerdict"];
                };
            };
            /** @description The input or the link is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            /** @description The credential is missing, wrong or no longer valid. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            /** @description The caller lacks what is needed. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            /** @description The present state does not allow it. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            /** @description The request is over a size limit. */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            /** @description The database is unreachable or the server is overloaded. See Retry-After. */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
        };
    };
    authzen_evaluations: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AuthzenEvaluations"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AuthzenVerdicts"];
                };
            };
            /** @description The input or the link is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            /** @description The credential is missing, wrong or no longer valid. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            /** @description The caller lacks what is needed. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            /** @description The present state does not allow it. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            /** @description The request is over a size limit. */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            /** @description The database is unreachable or the server is overloaded. See Retry-After. */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
        };
    };
    authzen_search_action: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AuthzenActionSearch"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AuthzenFound_AuthzenAction"];
                };
            };
            /** @description The input or the link is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            /** @description The credential is missing, wrong or no longer valid. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            /** @description The caller lacks what is needed. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            /** @description The present state does not allow it. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            /** @description The request is over a size limit. */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            /** @description The database is unreachable or the server is overloaded. See Retry-After. */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
        };
    };
    authzen_search_resource: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AuthzenResourceSearch"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AuthzenFound_AuthzenNamed"];
                };
            };
            /** @description The input or the link is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            /** @description The credential is missing, wrong or no longer valid. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            /** @description The caller lacks what is needed. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            /** @description The present state does not allow it. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            /** @description The request is over a size limit. */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            /** @description The database is unreachable or the server is overloaded. See Retry-After. */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
        };
    };
    authzen_search_subject: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AuthzenSubjectSearch"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AuthzenFound_AuthzenNamed"];
                };
            };
            /** @description The input or the link is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            /** @description The credential is missing, wrong or no longer valid. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            /** @description The caller lacks what is needed. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            /** @description The present state does not allow it. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            /** @description The request is over a size limit. */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            /** @description The database is unreachable or the server is overloaded. See Retry-After. */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
        };
    };
    list_allowed_actions: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ActionsRequest"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Vec_String"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    archive_app: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_App"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            503: components["responses"]["503"];
        };
    };
    app_audit: {
        parameters: {
            query?: {
                /** @description An action, such as `member.removed`. */
                action?: string;
                /** @description The actor's id or address. */
                actor?: string;
                /** @description An RFC 3339 time, or a date in UTC. */
                since?: string;
                page?: number;
                limit?: number;
            };
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Page_AuditEvent"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            503: components["responses"]["503"];
        };
    };
    export_app_audit: {
        parameters: {
            query?: {
                /** @description An action, such as `member.removed`. */
                action?: string;
                /** @description The actor's id or address. */
                actor?: string;
                /** @description An RFC 3339 time, or a date in UTC. */
                since?: string;
            };
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/csv": string;
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            503: components["responses"]["503"];
        };
    };
    check: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Check"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Decision"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    check_batch: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CheckBatch"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Vec_Decision"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    list_app_clients: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
            };
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Page_OauthClient"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            503: components["responses"]["503"];
        };
    };
    create_app_client: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ClientSettings"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_OauthClient"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    get_app_client: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
                /** @description An id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_OauthClient"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            503: components["responses"]["503"];
        };
    };
    delete_app_client: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
                /** @description An id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Message"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            503: components["responses"]["503"];
        };
    };
    update_app_client: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
                /** @description An id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ClientSettings"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_OauthClient"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    rotate_app_client_secret: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
                /** @description An id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_OauthClient"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            503: components["responses"]["503"];
        };
    };
    app_events: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/event-stream": string;
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            503: components["responses"]["503"];
        };
    };
    filter: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["FilterRequest"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Filter"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    list_groups: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
            };
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Page_Group"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            503: components["responses"]["503"];
        };
    };
    create_group: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewGroup"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Group"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    get_group: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
                /** @description An id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Group"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            503: components["responses"]["503"];
        };
    };
    delete_group: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
                /** @description An id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Message"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            503: components["responses"]["503"];
        };
    };
    update_group: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
                /** @description An id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["GroupChanges"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Group"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    add_group_member: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
                /** @description An id. */
                id: string;
                /** @description A member's id or email address. */
                user: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Message"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            503: components["responses"]["503"];
        };
    };
    remove_group_member: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
                /** @description An id. */
                id: string;
                /** @description A member's id or email address. */
                user: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Message"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            503: components["responses"]["503"];
        };
    };
    list_invites: {
        parameters: {
            query?: {
                /** @description Without it: the pending and the expired. */
                status?: "pending" | "accepted" | "revoked" | "expired";
                page?: number;
                limit?: number;
            };
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Page_Invite"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            503: components["responses"]["503"];
        };
    };
    create_invite: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewInvite"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Invite"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    bulk_invite: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["BulkInvite"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_BulkResult"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    import_invites: {
        parameters: {
            query?: {
                /** @description For rows that name no role. The default is `user`. */
                role?: string;
                /** @description Judge the rows and create nothing. */
                dry_run?: boolean;
                delivery?: "email" | "link";
                expires_in_hours?: number;
                /** @description The column of addresses: its number from 1, or its header. Without it, the header and the contents decide. */
                email_column?: string;
                /** @description The column of whole names: its number, its header, or `none` for no names. */
                name_column?: string;
                /** @description The column of first names: its number, its header, or `none`. */
                first_name_column?: string;
                /** @description The column of last names: its number, its header, or `none`. */
                last_name_column?: string;
                /** @description The column of roles: its number, its header, or `none` to give everyone `role`. */
                role_column?: string;
                /** @description The one column that says who has left: its number, its header, or `none` to skip no one for that. */
                status_column?: string;
                /**
                 * @description Words of the role column, each with its role or `none`, such as `Maintainer:app_admin,Guest:viewer`. At most 100
                 *     words of 100 characters. Case and punctuation do not count, so leave out a word's own commas.
                 */
                role_map?: string;
            };
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/octet-stream": string;
                /**
                 * @example Email,Name,Role
                 *     grace@example.com,Grace,Reviewer
                 */
                "text/csv": string;
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_BulkResult"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    revoke_invite: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
                /** @description An id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Message"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            503: components["responses"]["503"];
        };
    };
    resend_invite: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
                /** @description An id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["Resend"] | null;
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Invite"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    list_keys: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
            };
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Page_Token"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            503: components["responses"]["503"];
        };
    };
    create_key: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewKey"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Token"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    revoke_key: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
                /** @description An id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Message"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            503: components["responses"]["503"];
        };
    };
    list_members: {
        parameters: {
            query?: {
                /** @description Part of a name or address. */
                q?: string;
                /** @description A role or a custom role. */
                role?: string;
                /** @description A group's id. */
                group?: string;
                /** @description `name` (the default), `email`, `role` or `joined_at`. A leading `-` reverses it. */
                sort?: string;
                page?: number;
                limit?: number;
            };
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Page_Member"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            503: components["responses"]["503"];
        };
    };
    add_member: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewMember"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Member"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    export_members: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/csv": string;
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            503: components["responses"]["503"];
        };
    };
    get_member: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
                /** @description An id. */
                user: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Member"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            503: components["responses"]["503"];
        };
    };
    remove_member: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
                /** @description An id. */
                user: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Message"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            503: components["responses"]["503"];
        };
    };
    update_member: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
                /** @description An id. */
                user: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["MemberChanges"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Member"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    list_policies: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
            };
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Page_Policy"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            503: components["responses"]["503"];
        };
    };
    create_policy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PolicyDraft"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Policy"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    replace_policy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
                /** @description An id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PolicyDraft"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Policy"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    delete_policy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
                /** @description An id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Message"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            503: components["responses"]["503"];
        };
    };
    get_policy_set: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_PolicySet"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            503: components["responses"]["503"];
        };
    };
    replace_policy_set: {
        parameters: {
            query?: {
                /** @description Change nothing, and report the tests, the differences and who would lose a role. */
                dry_run?: boolean;
            };
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PolicySetDraft"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_ReplacedSet"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    list_resources: {
        parameters: {
            query?: {
                type?: string;
                min_level?: "none" | "ro" | "rw" | "admin";
                /** @description Ask about someone else. For app keys, app admins and superadmins. */
                user_id?: string;
                page?: number;
                limit?: number;
            };
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Page_Resource"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            503: components["responses"]["503"];
        };
    };
    put_resources: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ResourceBatch"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Vec_Resource"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    get_resource: {
        parameters: {
            query?: {
                /** @description Ask about someone else. For app keys, app admins and superadmins. */
                user_id?: string;
            };
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
                /** @description The resource's type. */
                type: string;
                /** @description The client application's id for the resource. */
                uid: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Resource"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            503: components["responses"]["503"];
        };
    };
    put_resource: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
                /** @description The resource's type. */
                type: string;
                /** @description The client application's id for the resource. */
                uid: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ResourceChanges"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Resource"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    delete_resource: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
                /** @description The resource's type. */
                type: string;
                /** @description The client application's id for the resource. */
                uid: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Message"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            503: components["responses"]["503"];
        };
    };
    list_shares: {
        parameters: {
            query?: {
                /** @description Ask about someone else. For app keys, app admins and superadmins. */
                user_id?: string;
                /** @description Also the shares to groups and to everyone, which come first. */
                include?: "groups";
                page?: number;
                limit?: number;
            };
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
                /** @description The resource's type. */
                type: string;
                /** @description The client application's id for the resource. */
                uid: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Page_AnyShare"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            503: components["responses"]["503"];
        };
    };
    put_share: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
                /** @description The resource's type. */
                type: string;
                /** @description The client application's id for the resource. */
                uid: string;
                /** @description A user's id or email address, `group:ID`, or `everyone` in the app. */
                user: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewShare"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_AnyShare"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    delete_share: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
                /** @description The resource's type. */
                type: string;
                /** @description The client application's id for the resource. */
                uid: string;
                /** @description A user's id or email address, `group:ID`, or `everyone` in the app. */
                user: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Message"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            503: components["responses"]["503"];
        };
    };
    restore_app: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_App"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            503: components["responses"]["503"];
        };
    };
    list_roles: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
            };
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Page_CustomRole"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            503: components["responses"]["503"];
        };
    };
    create_role: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CustomRole"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_CustomRole"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    delete_role: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
                /** @description The custom role's name. */
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Message"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            503: components["responses"]["503"];
        };
    };
    get_shared_rules_in_app: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_PolicySet"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            503: components["responses"]["503"];
        };
    };
    transfer_app: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Transfer"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_App"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    list_app_webhooks: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
            };
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Page_Webhook"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            503: components["responses"]["503"];
        };
    };
    create_app_webhook: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewWebhook"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Webhook"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    get_app_webhook: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
                /** @description An id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Webhook"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            503: components["responses"]["503"];
        };
    };
    delete_app_webhook: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
                /** @description An id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Message"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            503: components["responses"]["503"];
        };
    };
    update_app_webhook: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
                /** @description An id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["WebhookChanges"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Webhook"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    list_app_deliveries: {
        parameters: {
            query?: {
                status?: components["schemas"]["DeliveryStatus"];
                page?: number;
                limit?: number;
            };
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
                /** @description An id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Page_WebhookDelivery"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            503: components["responses"]["503"];
        };
    };
    resend_app_delivery: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
                /** @description An id. */
                id: string;
                /** @description An id. */
                delivery: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_WebhookDelivery"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            503: components["responses"]["503"];
        };
    };
    rotate_app_webhook_secret: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
                /** @description An id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Webhook"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            503: components["responses"]["503"];
        };
    };
    test_app_webhook: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
                /** @description An id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_WebhookDelivery"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            503: components["responses"]["503"];
        };
    };
    list_allowed_members: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
            };
            header?: never;
            path: {
                /** @description An app's id, or `personal` for the caller's own space. */
                app: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["WhoRequest"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Page_AllowedMember"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    audit: {
        parameters: {
            query?: {
                /** @description An action, such as `member.removed`. */
                action?: string;
                /** @description The actor's id or address. */
                actor?: string;
                /** @description An RFC 3339 time, or a date in UTC. */
                since?: string;
                page?: number;
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Page_AuditEvent"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            503: components["responses"]["503"];
        };
    };
    export_audit: {
        parameters: {
            query?: {
                /** @description An action, such as `member.removed`. */
                action?: string;
                /** @description The actor's id or address. */
                actor?: string;
                /** @description An RFC 3339 time, or a date in UTC. */
                since?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/csv": string;
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            503: components["responses"]["503"];
        };
    };
    accept_invite: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AcceptInvite"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_SignIn"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            409: components["responses"]["409"];
            410: components["responses"]["410"];
            413: components["responses"]["413"];
            429: components["responses"]["429"];
            503: components["responses"]["503"];
        };
    };
    forgot_password: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ForgotPassword"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Message"];
                };
            };
            400: components["responses"]["400"];
            403: components["responses"]["403"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    preview_invite: {
        parameters: {
            query: {
                /** @description From the invite's link. */
                token: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_InvitePreview"];
                };
            };
            400: components["responses"]["400"];
            409: components["responses"]["409"];
            410: components["responses"]["410"];
            503: components["responses"]["503"];
        };
    };
    login: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Login"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_SignIn"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            429: components["responses"]["429"];
            503: components["responses"]["503"];
        };
    };
    logout: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["Logout"] | null;
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Message"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    refresh: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Refresh"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_SignIn"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    reset_password: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ResetPassword"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Message"];
                };
            };
            400: components["responses"]["400"];
            403: components["responses"]["403"];
            409: components["responses"]["409"];
            410: components["responses"]["410"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    complete_setup: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Setup"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_SignIn"];
                };
            };
            400: components["responses"]["400"];
            403: components["responses"]["403"];
            409: components["responses"]["409"];
            410: components["responses"]["410"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    request_sign_up: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SignUp"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Message"];
                };
            };
            400: components["responses"]["400"];
            403: components["responses"]["403"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            429: components["responses"]["429"];
            503: components["responses"]["503"];
        };
    };
    verify: {
        parameters: {
            query?: {
                /** @description Without it, any signed-in user passes. */
                app?: string;
                /** @description The lowest role that passes, or a custom role. */
                role?: string;
                capability?: "read_app" | "view_audit" | "write_app" | "edit_own_workspace" | "edit_own_changeset" | "submit_changeset" | "comment_in_review" | "move_to_draft_own" | "review_changeset" | "approve_skip_stage" | "move_to_draft_any" | "assemble_release" | "publish_release" | "deploy_release" | "invite_users" | "manage_members" | "manage_policies" | "manage_app" | "manage_admins" | "transfer_ownership" | "archive_app" | "delete_app";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Message"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            503: components["responses"]["503"];
        };
    };
    verify_email: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["VerifyEmail"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Message"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            409: components["responses"]["409"];
            410: components["responses"]["410"];
            413: components["responses"]["413"];
            429: components["responses"]["429"];
            503: components["responses"]["503"];
        };
    };
    list_clients: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Page_OauthClient"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            503: components["responses"]["503"];
        };
    };
    create_client: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ClientSettings"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_OauthClient"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    get_client: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_OauthClient"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            503: components["responses"]["503"];
        };
    };
    delete_client: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Message"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            503: components["responses"]["503"];
        };
    };
    update_client: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ClientSettings"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_OauthClient"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    rotate_client_secret: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_OauthClient"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            503: components["responses"]["503"];
        };
    };
    list_service_keys: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Page_Token"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            503: components["responses"]["503"];
        };
    };
    create_service_key: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewKey"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Token"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    revoke_service_key: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Message"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            503: components["responses"]["503"];
        };
    };
    get_me: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Profile"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            503: components["responses"]["503"];
        };
    };
    delete_me: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["OwnProof"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Message"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            429: components["responses"]["429"];
            503: components["responses"]["503"];
        };
    };
    update_me: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["OwnChanges"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Profile"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    request_address_change: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AddressChange"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Message"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            429: components["responses"]["429"];
            503: components["responses"]["503"];
        };
    };
    confirm_address_change: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["MailedToken"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Profile"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            409: components["responses"]["409"];
            410: components["responses"]["410"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    export_me: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": Record<string, unknown>;
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            503: components["responses"]["503"];
        };
    };
    list_grants: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Page_ClientGrant"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            503: components["responses"]["503"];
        };
    };
    revoke_grant: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Message"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            503: components["responses"]["503"];
        };
    };
    list_own_identities: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Page_Identity"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            503: components["responses"]["503"];
        };
    };
    unlink_own_identity: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["OwnProof"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Message"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            429: components["responses"]["429"];
            503: components["responses"]["503"];
        };
    };
    get_preferences: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_NotificationPreferences"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            503: components["responses"]["503"];
        };
    };
    update_preferences: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NotificationPreferences"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_NotificationPreferences"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    list_sessions: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Page_Session"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            503: components["responses"]["503"];
        };
    };
    end_session: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Message"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            503: components["responses"]["503"];
        };
    };
    list_shared: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Page_Resource"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            503: components["responses"]["503"];
        };
    };
    list_tokens: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Page_Token"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            503: components["responses"]["503"];
        };
    };
    create_token: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewToken"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Token"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    revoke_token: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Message"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            503: components["responses"]["503"];
        };
    };
    begin_totp: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PasswordProof"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_TotpEnrolment"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            429: components["responses"]["429"];
            503: components["responses"]["503"];
        };
    };
    remove_totp: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["FullProof"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Message"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            429: components["responses"]["429"];
            503: components["responses"]["503"];
        };
    };
    confirm_totp: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CodeProof"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_RecoveryCodes"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            429: components["responses"]["429"];
            503: components["responses"]["503"];
        };
    };
    renew_recovery_codes: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["FullProof"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_RecoveryCodes"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            429: components["responses"]["429"];
            503: components["responses"]["503"];
        };
    };
    request_verification: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Message"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            409: components["responses"]["409"];
            429: components["responses"]["429"];
            503: components["responses"]["503"];
        };
    };
    openapi_document: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": Record<string, unknown>;
                };
            };
        };
    };
    get_shared_rules: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_PolicySet"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            503: components["responses"]["503"];
        };
    };
    replace_shared_rules: {
        parameters: {
            query?: {
                /** @description Change nothing, and report the tests, the differences and who would lose a role. */
                dry_run?: boolean;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PolicySetDraft"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_ReplacedSet"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    list_providers: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Page_Provider"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            503: components["responses"]["503"];
        };
    };
    create_provider: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ProviderSettings"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Provider"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    get_provider: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Provider"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            503: components["responses"]["503"];
        };
    };
    delete_provider: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Message"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            503: components["responses"]["503"];
        };
    };
    update_provider: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ProviderSettings"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Provider"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    list_users: {
        parameters: {
            query?: {
                /** @description Words from a name or address, in any order. */
                q?: string;
                /** @description Include disabled users. */
                show_disabled?: boolean;
                /** @description `name` (the default), `email`, `last_login_at` or `created_at`. A leading `-` reverses it. */
                sort?: string;
                page?: number;
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Page_User"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            503: components["responses"]["503"];
        };
    };
    create_user: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewUser"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_CreatedUser"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    act_on_users: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["UserSelection"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Vec_User"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    get_user: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Profile"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            503: components["responses"]["503"];
        };
    };
    delete_user: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Message"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            503: components["responses"]["503"];
        };
    };
    update_user: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["UserChanges"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_User"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    disable_user: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_User"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            503: components["responses"]["503"];
        };
    };
    enable_user: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_User"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            503: components["responses"]["503"];
        };
    };
    force_logout: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_User"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            503: components["responses"]["503"];
        };
    };
    list_identities: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
            };
            header?: never;
            path: {
                /** @description An id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Page_Identity"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            503: components["responses"]["503"];
        };
    };
    unlink_identity: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An id. */
                id: string;
                /** @description An id. */
                identity: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Message"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            503: components["responses"]["503"];
        };
    };
    regenerate_setup: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["NewSetupLink"] | null;
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_SetupLink"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    issue_reset_link: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_ResetLink"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            503: components["responses"]["503"];
        };
    };
    reset_second_factor: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_User"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            503: components["responses"]["503"];
        };
    };
    list_webhooks: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Page_Webhook"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            503: components["responses"]["503"];
        };
    };
    create_webhook: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewWebhook"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Webhook"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    get_webhook: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Webhook"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            503: components["responses"]["503"];
        };
    };
    delete_webhook: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Message"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            503: components["responses"]["503"];
        };
    };
    update_webhook: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["WebhookChanges"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Webhook"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            413: components["responses"]["413"];
            503: components["responses"]["503"];
        };
    };
    list_deliveries: {
        parameters: {
            query?: {
                status?: components["schemas"]["DeliveryStatus"];
                page?: number;
                limit?: number;
            };
            header?: never;
            path: {
                /** @description An id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Page_WebhookDelivery"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            503: components["responses"]["503"];
        };
    };
    resend_delivery: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An id. */
                id: string;
                /** @description An id. */
                delivery: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_WebhookDelivery"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            503: components["responses"]["503"];
        };
    };
    rotate_webhook_secret: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Webhook"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            503: components["responses"]["503"];
        };
    };
    test_webhook: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description An id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_WebhookDelivery"];
                };
            };
            400: components["responses"]["400"];
            401: components["responses"]["401"];
            403: components["responses"]["403"];
            404: components["responses"]["404"];
            409: components["responses"]["409"];
            503: components["responses"]["503"];
        };
    };
    health: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Status"];
                };
            };
        };
    };
    healthz: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Status"];
                };
            };
        };
    };
    ready: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Data_Status"];
                };
            };
            503: components["responses"]["503"];
        };
    };
}
