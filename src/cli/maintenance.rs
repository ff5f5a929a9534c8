use std::path::Path;

use crate::{
    config::{Config, Database},
    mail::{Smtp, templates},
    model::Email,
    service::{
        Context,
        gate::proofs::Superadmin,
        operations::{
            installation::{self, Fatal, KEY_FILE},
            signing_keys,
        },
    },
    text::Locale,
};

fn where_the_key_is(config: &Config) -> String {
    if config.secret_key.is_some() {
        "ROLECALL_SECRET_KEY".into()
    } else {
        config.data_dir.join(KEY_FILE).display().to_string()
    }
}

pub async fn back_up(config: &Config, file: &Path) -> Result<(), Fatal> {
    installation::back_up(config, &Superadmin::command_line(), file).await?;
    println!(
        "Wrote {}. Restoring it also takes the key in {}, so keep that too.",
        file.display(),
        where_the_key_is(config)
    );
    Ok(())
}

pub async fn copy(ctx: &Context, to: &str) -> Result<(), Fatal> {
    let target = Database::parse(to).map_err(|problem| format!("--to {problem}"))?;
    for (table, rows) in installation::copy_to(ctx, &Superadmin::command_line(), &target).await? {
        println!("{rows:>9}  {table}");
    }
    println!(
        "Copied. Start with DATABASE_URL set to the target, and with the key in {}.",
        where_the_key_is(&ctx.config)
    );
    Ok(())
}

pub async fn rotate_key(ctx: &Context) -> Result<(), Fatal> {
    let signs_from = signing_keys::rotate(ctx, &Superadmin::command_line()).await?;
    println!(
        "A new key is published, and signs access tokens from {signs_from}. Those already issued stay valid until they \
         expire. If a key has leaked, run this again with --compromised."
    );
    warn_of_shared_secret(&ctx.config);
    Ok(())
}

pub async fn replace_compromised_keys(ctx: &Context) -> Result<(), Fatal> {
    signing_keys::replace_compromised(ctx, &Superadmin::command_line()).await?;
    println!(
        "A new key signs access tokens, and all earlier ones are refused; clients get new ones by refreshing. \
         Services that verify tokens themselves accept the old keys until they fetch the JWKS again."
    );
    warn_of_shared_secret(&ctx.config);
    Ok(())
}

fn warn_of_shared_secret(config: &Config) {
    if config.jwt_secret.is_some() {
        println!(
            "That holds only for OAuth clients' tokens. JWT_SECRET signs the others, so change it to replace those."
        );
    }
}

/// Sends directly rather than through the outbox, so that the server's answer can be shown.
pub async fn mail_test(config: &Config, address: &str) -> Result<(), Fatal> {
    let address = Email::parse(address)?;
    let smtp = Smtp::from_config(config).ok_or("no mail server is configured; set ROLECALL_SMTP_URL")?;
    let letter = config.brand.voice(Locale::default()).within(|| templates::test(config.url("/")));
    let sent = smtp.send_directly(address.as_str(), &letter).await;
    sent.map_err(|cause| format!("the message was not sent (ROLECALL_SMTP_URL): {cause}"))?;
    println!("The mail server accepted a test message for {address}.");
    Ok(())
}
