//! Settings for common applications. Each file's first line is its application's name, or that of its tool.

use crate::{
    model::{GrantType, OauthClient},
    text::t,
};

const WITH_SECRET: [&str; 5] = [
    include_str!("recipes/apache.txt"),
    include_str!("recipes/authjs.txt"),
    include_str!("recipes/django.txt"),
    include_str!("recipes/grafana.txt"),
    include_str!("recipes/pocketbase.txt"),
];
const IN_A_BROWSER: &str = include_str!("recipes/browser.txt");
const ON_A_DEVICE: &str = include_str!("recipes/device.txt");
const FOR_ITSELF: &str = include_str!("recipes/service.txt");
const FOR_AN_API: &str = include_str!("recipes/api.txt");

pub fn fitting(client: &OauthClient, issuer: &str, secret: &str) -> Vec<(String, String)> {
    let of_grant = |grant: &GrantType| match grant {
        _ if client.self_registered => &[][..],
        GrantType::AuthorizationCode if client.public => &[IN_A_BROWSER],
        GrantType::AuthorizationCode => &WITH_SECRET,
        GrantType::DeviceCode => &[ON_A_DEVICE],
        GrantType::ClientCredentials => &[FOR_ITSELF],
        GrantType::RefreshToken => &[],
    };
    let credentials = if client.public { "-d client_id=%ID%" } else { "-u %ID%:%SECRET%" };
    let filled = |recipe: &&str| {
        let (name, text) = recipe.split_once('\n')?;
        let text = text.trim_end().replace("%CREDENTIALS%", credentials).replace("%SECRET%", secret);
        let text = text.replace("%ID%", &client.id.to_string()).replace("%ISSUER%", issuer);
        let name = match *recipe {
            IN_A_BROWSER => t!(clients_recipe_browser, tool = name),
            ON_A_DEVICE => t!(clients_recipe_device, tool = name),
            FOR_ITSELF => t!(clients_recipe_service, tool = name),
            FOR_AN_API => t!(clients_recipe_api, tool = name),
            _ => name.to_owned(),
        };
        Some((name, text.replace("%NAME%", &t!(product_name).replace(['"', '\\'], ""))))
    };
    let introspects = !client.public && (client.grant_types.is_empty() || !client.audiences.is_empty());
    client.grant_types.iter().flat_map(of_grant).chain(introspects.then_some(&FOR_AN_API)).filter_map(filled).collect()
}
