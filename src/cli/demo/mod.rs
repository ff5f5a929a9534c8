//! A throw-away installation, filled through the same use cases as a real one. Its people are made up.

mod account;
mod company;
mod rules;

use std::sync::Arc;

use serde_json::json;

use self::account::Account;
use super::serve::stop_signal;
use crate::{
    access::{Level, Role, Starter},
    clock::Clock,
    config::{Config, Settings},
    crypto::Secret,
    failure::failure,
    model::{
        AcceptInvite, AppId, BatchResource, ClientSettings, MemberChanges, NewApp, NewInvite, NewKey, NewMember,
        NewMembership, NewShare, NewUser, NewWebhook, ResourceBatch, ResourceKey, Result, SessionKind, WebhookChanges,
    },
    server::Server,
    service::{
        Context, RequestInfo,
        accounts::{invite_acceptance, new_users, tokens},
        gate::{
            Caller,
            proofs::{Keeper, Overseer, OwnSession, SignedIn, Superadmin, authorize},
        },
        oauth::clients,
        operations::installation::{self, Fatal},
        rules::{custom_roles, policies, resource_batches, shares},
        teams::{apps, invites, members, new_apps},
        webhooks::endpoints,
    },
};

/// The first of each role gets a printed sign-in.
const TEAM: &[(&str, Role, &[&str])] = &[
    ("Olivia Hart", Role::Owner, &[]),
    ("Amir Haddad", Role::AppAdmin, &[]),
    ("Chiara Conti", Role::ConfigManager, &[]),
    ("Ravi Menon", Role::Reviewer, &["accountant"]),
    ("Uma Lindqvist", Role::User, &["accountant"]),
    ("Victor Okafor", Role::Viewer, &[]),
    ("Hana Sato", Role::User, &["support"]),
    ("Jonas Weber", Role::User, &[]),
    ("Mateo Alvarez", Role::Reviewer, &["support"]),
];

/// Type, uid, name and the parent's position in this list.
const RESOURCES: &[(&str, &str, &str, Option<usize>)] = &[
    ("project", "year-end", "Year-end close", None),
    ("task", "reconcile", "Reconcile bank accounts", Some(0)),
    ("subtask", "cards", "Match card statements", Some(1)),
    ("note", "auditors", "Questions from the auditors", Some(0)),
    ("project", "pricing", "New pricing", None),
    ("task", "tiers", "Draft the tiers", Some(4)),
];

/// The database, keys and mail server of a real installation stay out.
pub fn harmless_part(given: Settings) -> Settings {
    Settings {
        data_dir: None,
        database_url: None,
        secret_key: None,
        jwt_secret: None,
        smtp_url: None,
        mail_from: None,
        sign_up: None,
        ..given
    }
}

pub async fn run(settings: Settings, with_provider: bool) -> Result<(), Fatal> {
    let stop = stop_signal()?;
    let folder = std::env::temp_dir().join(format!("rolecall-demo-{}", uuid::Uuid::now_v7()));
    let served = async {
        let settings = Settings { data_dir: Some(folder.clone()), ..settings };
        // A required second factor or a longer password would refuse the made-up team.
        let lenient = Settings { require_second_factor: None, password_min_length: None, ..settings.clone() };
        let ctx = Arc::new(installation::open(Config::parse(&lenient)?, Clock::default()).await?);
        let (mut sign_ins, operator, billing) = fill(&ctx).await?;
        ctx.close().await;
        let server = Server::start(&settings, Clock::default()).await?;
        let mut company = None;
        if with_provider {
            let (provider, employee) = company::start(&server.ctx, &operator, billing, folder.join("company")).await?;
            sign_ins.insert(0, employee.line("at Example Corp"));
            company = Some(provider);
        }
        println!(
            "\nThe demo is at {}, and is deleted when it stops. Sign in as:\n\n{}\n",
            server.ctx.config.origin(),
            sign_ins.join("\n")
        );
        stop.await;
        futures::future::join_all(company.into_iter().chain([server]).map(Server::stop)).await;
        Ok(())
    };
    let outcome = served.await;
    _ = std::fs::remove_dir_all(&folder);
    outcome
}

/// Gives the sign-ins to print, the superadmin, and the app that most of them are in.
async fn fill(ctx: &Arc<Context>) -> Result<(Vec<String>, Account, AppId)> {
    let operator = Account::create(ctx, "Sam Rivera", true).await?;
    let root = operator.sign_in(ctx).await?;
    let new_app = async |name: &str, starter| {
        let input = NewApp { name: name.into(), starter: Some(starter), ..NewApp::default() };
        Ok(new_apps::create(ctx, &SignedIn::of(&root)?, input).await?.id.to_string())
    };
    let billing: Result<String> = new_app("Billing", Starter::Invoicing).await;
    let (billing, backups) = (billing?, new_app("Backups", Starter::Operations).await?);
    custom_roles::create(ctx, authorize(ctx, &root, &billing).await?, "support").await?;

    let (mut lines, mut team) = (vec![operator.line("superadmin")], Vec::new());
    for (position, (name, role, held)) in TEAM.iter().enumerate() {
        let account = Account::create(ctx, name, false).await?;
        for app in [&billing, &backups].into_iter().take(if position < 3 { 2 } else { 1 }) {
            let role = Role::AppAdmin.min(*role).as_str().into();
            let member = NewMember { user_id: account.user.id, role, expires_at: None };
            members::add(ctx, authorize(ctx, &root, app).await?, &Overseer::of(&root)?, member).await?;
        }
        ctx.catch_up().await?;
        let changes = MemberChanges {
            custom_roles: Some(held.iter().map(|name| (*name).into()).collect()),
            ..MemberChanges::default()
        };
        members::update(ctx, authorize(ctx, &root, &billing).await?, account.user.id, changes).await?;
        lines.extend((position < Role::ALL.len()).then(|| account.line(role.as_str())));
        team.push(account);
    }
    apps::transfer(ctx, authorize(ctx, &root, &billing).await?, &team[0].user.email).await?;
    let pending = NewUser {
        email: "noor@example.com".into(),
        name: "Noor Rahman".into(),
        memberships: Some(vec![NewMembership { app_id: backups.parse()?, role: Role::User.as_str().into() }]),
        ..NewUser::default()
    };
    new_users::create(ctx, &Superadmin::of(&root)?, pending).await?;
    join_unverified(ctx, &root, &backups).await?;
    let owner = team[0].sign_in(ctx).await?;
    furnish(ctx, &owner, &billing, &team).await?;
    rules::across_apps(ctx, &root, &billing).await?;
    rules::with_a_group(ctx, &owner, &billing, [team[7].user.id, team[8].user.id]).await?;
    Ok((lines, operator, billing.parse()?))
}

/// By a shown link, which says nothing about the mailbox.
async fn join_unverified(ctx: &Arc<Context>, inviter: &Caller, app: &str) -> Result<()> {
    let invite =
        NewInvite { email: "yusuf@example.com".into(), role: Role::Viewer.as_str().into(), ..NewInvite::default() };
    let link = invites::create(ctx, authorize(ctx, inviter, app).await?, invite).await?.link.unwrap_or_default();
    let input = AcceptInvite {
        token: link.rsplit('=').next().unwrap_or_default().into(),
        name: Some("Yusuf Demir".into()),
        password: Some(Secret::generate().expose()),
        ..AcceptInvite::default()
    };
    invite_acceptance::accept(ctx, &RequestInfo::default(), None, input, SessionKind::Browser).await.map(drop)
}

async fn furnish(ctx: &Context, owner: &Caller, app: &str, team: &[Account]) -> Result<()> {
    let mine = json!([{"field": "author_id", "operator": "eq", "value": {"user": "id"}}]);
    let recent = json!([
        {"field": "tags", "operator": "contains", "value": "billing"},
        {"field": "created_at", "operator": "gt", "value": {"now": "-30d"}},
        {"field": "deleted_at", "operator": "is_null"},
    ]);
    for (entity, conditions) in [("invoice", mine), ("report", recent)] {
        let policy = json!({"entity": entity, "action": "read", "roles": ["user"], "conditions": conditions});
        let draft = serde_json::from_value(policy).map_err(|cause| failure("fill the demo", cause))?;
        policies::create(ctx, authorize(ctx, owner, app).await?, draft).await?;
    }
    for (email, role) in [("lena@example.com", Role::Reviewer), ("tomas@example.com", Role::User)] {
        let invite = NewInvite { email: email.into(), role: role.as_str().into(), ..NewInvite::default() };
        invites::create(ctx, authorize(ctx, owner, app).await?, invite).await?;
    }
    let key = |position: usize| ResourceKey { kind: RESOURCES[position].0.into(), uid: RESOURCES[position].1.into() };
    let listed = |&(kind, uid, name, parent): &(&str, &str, &str, Option<usize>)| BatchResource {
        kind: kind.into(),
        uid: uid.into(),
        name: Some(name.into()),
        owner_id: None,
        parent: Some(parent.map(key)),
        attributes: None,
        shares: None,
    };
    let batch = ResourceBatch { resources: RESOURCES.iter().map(listed).collect() };
    resource_batches::put(ctx, authorize(ctx, owner, app).await?, batch).await?;
    for (resource, member, level) in [(0, 4, Level::Rw), (0, 3, Level::Ro), (1, 5, Level::Ro), (4, 2, Level::Admin)] {
        let terms = NewShare { level, expires_at: None };
        shares::grant(
            ctx,
            authorize(ctx, owner, app).await?,
            &key(resource),
            &team[member].user.email,
            terms,
            shares::FormerExpiry::Dropped,
        )
        .await?;
    }
    let wiki = ClientSettings {
        name: Some("Team wiki".into()),
        redirect_uris: Some(vec!["http://localhost:4000/callback".into()]),
        post_logout_redirect_uris: Some(vec!["http://localhost:4000/".into()]),
        ..ClientSettings::default()
    };
    clients::create(ctx, Keeper::App(authorize(ctx, owner, app).await?), &OwnSession::of(owner)?, wiki).await?;
    // Off, since the demo calls no one.
    let (keeper, session) = (async || authorize(ctx, owner, app).await.map(Keeper::App), OwnSession::of(owner)?);
    let hook = NewWebhook { url: "https://billing.example.com/rolecall".into(), events: Some(vec!["member.*".into()]) };
    let hook = endpoints::create(ctx, keeper().await?, &session, hook).await?;
    let off = WebhookChanges { enabled: Some(false), ..WebhookChanges::default() };
    endpoints::update(ctx, keeper().await?, &session, hook.id, off).await?;
    let key = NewKey { name: "Production back end".into(), expires_at: None };
    tokens::create_key(ctx, authorize(ctx, owner, app).await?, &OwnSession::of(owner)?, key).await.map(drop)
}
