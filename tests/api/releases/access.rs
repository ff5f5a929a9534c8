//! A program that uses all of `rolecall::access` as released. A release only adds to this file.
//!
//! Literals and matches without `..` or `_` are meant: a new field or variant there would break a program.

use std::{
    error::Error,
    fmt::{Debug, Display},
    hash::Hash,
    panic::{RefUnwindSafe, UnwindSafe},
    str::FromStr,
};

use rolecall::access::{
    Capability, Condition, Decision, Dialects, Filter, FilterKind, Level, Operator, PolicyId, Predicate, Reason,
    ReasonKind, ResourceKey, Role, Sql,
};
use sea_orm::DbBackend;
use serde::{Serialize, de::DeserializeOwned};
use serde_json::{Value, from_value, json};
use strum::{ParseError, VariantArray};
use utoipa::ToSchema;
use uuid::Uuid;

macro_rules! implement {
    ([$($type:ty),+]: $($bounds:tt)+) => {{
        fn check<T: $($bounds)+>() {}
        $(check::<$type>();)+
    }};
}

/// Checks each variant's name in JSON, and gives the variants.
macro_rules! variants {
    ($type:ident: $($variant:ident $name:literal),+) => {{
        $(assert_eq!((json!($type::$variant), from_value(json!($name)).ok()), (json!($name), Some($type::$variant)));)+
        [$($type::$variant),+]
    }};
}

#[test]
fn the_types_keep_their_traits() {
    implement!([
        Capability, Condition, Decision, Dialects, Filter, FilterKind, Level, Operator, PolicyId, Predicate, Reason,
        ReasonKind, ResourceKey, Role, Sql
    ]: Clone + Debug + PartialEq + Serialize + DeserializeOwned + ToSchema
        + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static);
    implement!([Capability, FilterKind, Level, Operator, PolicyId, ReasonKind, Role]: Copy + Eq);
    implement!([Capability, Condition, Level, Operator, PolicyId, ResourceKey, Role]: Eq + Hash);
    implement!([Level, PolicyId, Role]: Ord);
    implement!([Capability, Operator, Role]: VariantArray);
    implement!([Capability, Level, Operator, Role, &Capability, &Level, &Operator, &Role]: Into<&'static str>);
    implement!([Level, Operator]: FromStr<Err = ParseError> + for<'a> TryFrom<&'a str, Error = ParseError>);
    implement!([Role]: FromStr<Err = String>);
    implement!([PolicyId]: Display + From<Uuid> + FromStr<Err: Error + Clone + PartialEq + Send + Sync + 'static>);
    implement!([Decision]: From<Reason>);
}

#[test]
fn the_functions_and_constants_keep_their_signatures() {
    let _: [fn(Role) -> &'static str; 3] = [Role::as_str, Role::label, Role::adds];
    let _: fn(Role) -> String = Role::with_article;
    let _: fn(&str) -> Option<Role> = Role::named;
    let _: [fn(Capability) -> &'static str; 2] = [Capability::as_str, Capability::label];
    let _: fn(Capability) -> Role = Capability::min_role;
    let _: [fn(Level) -> &'static str; 2] = [Level::as_str, Level::label];
    let _: [fn(Operator) -> &'static str; 2] = [Operator::as_str, Operator::label];
    let _: fn(&Filter, DbBackend) -> sea_orm::Condition = Filter::to_condition;
    const _: (&[Role], &[Capability], &[Operator]) = (Role::ALL, Capability::ALL, Operator::ALL);
    const _: ([Level; 3], Level) = (Level::SHAREABLE, Level::OF_OWNER);
}

#[test]
fn roles_and_levels_keep_their_names_and_order() {
    use Role::*;
    let roles = variants!(Role: Viewer "viewer", User "user", Reviewer "reviewer", ConfigManager "config_manager",
        AppAdmin "app_admin", Owner "owner");
    assert!(roles == Role::ALL && roles.is_sorted());
    for role @ (Viewer | User | Reviewer | ConfigManager | AppAdmin | Owner) in roles {
        assert_eq!((json!(role.as_str()), role.as_str().parse()), (json!(role), Ok(role)));
    }
    assert_eq!(["member", "operator", "admin"].map(Role::named), [User, ConfigManager, AppAdmin].map(Some));
    assert_eq!((AppAdmin.label(), AppAdmin.with_article().as_str()), ("App admin", "an app admin"));

    let levels = variants!(Level: None "none", Ro "ro", Rw "rw", Admin "admin");
    assert!(levels.is_sorted() && levels[1..] == Level::SHAREABLE && Level::OF_OWNER == Level::Rw);
    for level @ (Level::None | Level::Ro | Level::Rw | Level::Admin) in levels {
        assert_eq!((json!(level.as_str()), level.as_str().parse()), (json!(level), Ok(level)));
    }
}

#[test]
fn capabilities_keep_their_names_and_roles() {
    let by_role: [&[Capability]; 6] = [
        &variants!(Capability: ReadApp "read_app", ViewAudit "view_audit"),
        &variants!(Capability: WriteApp "write_app", EditOwnWorkspace "edit_own_workspace",
            EditOwnChangeset "edit_own_changeset", SubmitChangeset "submit_changeset",
            CommentInReview "comment_in_review", MoveToDraftOwn "move_to_draft_own"),
        &variants!(Capability: ReviewChangeset "review_changeset", ApproveSkipStage "approve_skip_stage"),
        &variants!(Capability: MoveToDraftAny "move_to_draft_any", AssembleRelease "assemble_release",
            PublishRelease "publish_release", DeployRelease "deploy_release"),
        &variants!(Capability: InviteUsers "invite_users", ManageMembers "manage_members",
            ManagePolicies "manage_policies", ManageApp "manage_app"),
        &variants!(Capability: ManageAdmins "manage_admins", TransferOwnership "transfer_ownership",
            ArchiveApp "archive_app", DeleteApp "delete_app"),
    ];
    for (role, capabilities) in Role::ALL.iter().zip(by_role) {
        for capability in capabilities {
            assert!(Capability::ALL.contains(capability));
            assert_eq!((capability.min_role(), json!(capability.as_str())), (*role, json!(capability)));
        }
    }
}

#[test]
fn a_decision_is_read() {
    variants!(ReasonKind: Role "role", Bypass "bypass", Policy "policy", Share "share", Ownership "ownership",
        MissingRole "missing_role", ConditionFailed "condition_failed", LevelTooLow "level_too_low",
        NoPolicy "no_policy", NotOwner "not_owner", NotMember "not_member", UserInactive "user_inactive",
        SecondFactorMissing "second_factor_missing", Archived "archived", PersonalSpace "personal_space");
    let sent = json!({"allowed": true, "reason": {
        "kind": "share", "message": "Shared.", "role": "user", "required_role": "owner", "required_roles": ["clerk"],
        "policy_id": Uuid::nil(), "condition": {"field": "total", "operator": "lt", "value": 5},
        "resource": {"type": "task", "uid": "1"}, "level": "rw",
    }});
    let Decision { allowed, reason } = from_value(sent.clone()).unwrap();
    assert_eq!(Decision::from(reason.clone()), Decision { allowed, reason: reason.clone() });
    assert_eq!(json!(reason), sent["reason"]);
    let _: (ReasonKind, String, Option<String>) = (reason.kind, reason.message, reason.role);
    let _: (Option<Role>, Option<Vec<String>>) = (reason.required_role, reason.required_roles);
    let (field, kind, uid) = (String::from("total"), String::from("task"), String::from("1"));
    assert_eq!(reason.condition, Some(Condition { field, operator: Operator::Lt, value: json!(5) }));
    assert_eq!(reason.resource, Some(ResourceKey { kind, uid }));
    assert_eq!((reason.policy_id, reason.level), (Some(PolicyId(Uuid::nil())), Some(Level::Rw)));
    let _: String = "no id".parse::<PolicyId>().unwrap_err().message;
    from_value::<Reason>(json!({"kind": "role", "message": "Only these two are needed."})).unwrap();
}

#[test]
fn a_filter_is_read() {
    let operators =
        variants!(Operator: Eq "eq", Neq "neq", In "in", NotIn "not_in", Gt "gt", Gte "gte", Lt "lt", Lte "lte");
    assert!(operators.iter().all(|one| Operator::ALL.contains(one) && one.as_str().parse() == Ok(*one)));
    variants!(FilterKind: All "all", None "none", Where "where");
    let compare = json!({"field": "total", "operator": "lt", "value": 5});
    let sql = json!({"text": "total < 5", "params": []});
    let sent = json!({
        "kind": "where",
        "condition": {"or": [{"and": [compare]}, {"field": "id", "uids": ["1"]}]},
        "sql": {"postgres": sql, "sqlite": sql},
    });
    let filter: Filter = from_value(sent.clone()).unwrap();
    assert!(json!(filter) == sent && !filter.to_condition(DbBackend::Sqlite).is_empty());
    let (FilterKind::All | FilterKind::None | FilterKind::Where) = filter.kind;
    let Dialects { postgres, sqlite, .. } = filter.sql;
    let sql = Sql { text: String::from("total < 5"), params: Vec::<Value>::new() };
    assert_eq!([postgres, sqlite], [sql.clone(), sql]);
    let compare = Predicate::Compare { field: String::from("total"), operator: Operator::Lt, value: json!(5) };
    let uids = Predicate::Uids { field: String::from("id"), uids: vec![String::from("1")] };
    let tree = Predicate::Or { or: vec![Predicate::And { and: vec![compare] }, uids] };
    let (Predicate::Or { .. } | Predicate::And { .. } | Predicate::Compare { .. } | Predicate::Uids { .. }) = tree;
    assert_eq!(filter.condition, Some(tree));
}

#[test]
fn what_release_0_2_added_is_read() {
    variants!(ReasonKind: Unregistered "unregistered", RequirementFailed "requirement_failed");
    let operators = variants!(Operator: IsNull "is_null", NotNull "not_null", Contains "contains", Overlaps "overlaps");
    assert!(operators.iter().all(|one| Operator::ALL.contains(one) && one.as_str().parse() == Ok(*one)));
    let sent = json!({
        "kind": "share", "message": "Shared.", "registered": false, "group": "Finance", "group_id": Uuid::nil(),
        "everyone": true, "shared_rule": true,
    });
    let reason: Reason = from_value(sent.clone()).unwrap();
    assert_eq!(json!(reason), sent);
    let _: (Option<String>, Option<Uuid>) = (reason.group, reason.group_id);
    let _: [Option<bool>; 3] = [reason.registered, reason.everyone, reason.shared_rule];
}
