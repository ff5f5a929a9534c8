//! A browser that keeps its cookies, on its way through other providers.

use std::collections::BTreeMap;

use super::*;

#[derive(Clone)]
pub struct Browser {
    node: Client,
    jar: BTreeMap<String, String>,
}

impl Client {
    /// With this client's cookies, and none of its tokens.
    pub fn browser(&self) -> Browser {
        let mut browser = Browser { node: self.with_token(""), jar: BTreeMap::new() };
        let request = self.request("GET", "/").build().unwrap();
        request
            .headers()
            .get("cookie")
            .into_iter()
            .flat_map(|sent| sent.to_str().unwrap().split("; "))
            .for_each(|pair| browser.keep(pair));
        browser
    }
}

impl Reply {
    /// A page that says why not.
    #[track_caller]
    pub fn explains(&self, status: u16, words: &str) {
        self.is(status);
        let text = self.text.split_once("<h1").map_or("", |(_, rest)| rest);
        assert!(
            text.replace("&#x27;", "'").contains(words),
            "no “{words}” in {}",
            text.chars().take(600).collect::<String>()
        );
    }

    #[track_caller]
    pub fn leads_to(&self) -> Landing {
        self.is(303);
        Landing(self.header("location"))
    }

    /// Of the sign-in that waits.
    #[track_caller]
    pub fn open_sign_in(&self) -> String {
        self.leads_to().at("/finish-sign-in").get("token")
    }
}

impl Browser {
    fn keep(&mut self, pair: &str) {
        match pair.split_once('=') {
            Some((name, "")) => self.jar.remove(name),
            Some((name, value)) => self.jar.insert(name.into(), value.into()),
            None => None,
        };
    }

    fn received(&mut self, reply: Reply) -> Reply {
        reply.cookies().split("; ").for_each(|pair| self.keep(pair));
        reply
    }

    pub fn cookies(&self) -> String {
        Vec::from_iter(self.jar.iter().map(|(name, value)| format!("{name}={value}"))).join("; ")
    }

    pub fn client(&self) -> Client {
        self.node.with_header("cookie", &self.cookies())
    }

    pub fn on(&self, node: &Client) -> Self {
        Self { node: self.node.on(node), ..self.clone() }
    }

    pub async fn get(&mut self, path: &str) -> Reply {
        self.received(self.client().get(path).await)
    }

    pub async fn call(&mut self, function: &str, form: Form<'_>) -> Reply {
        self.received(self.client().call(function, form).await)
    }

    /// `None` while it is signed out.
    pub async fn me(&self) -> Option<Value> {
        Some(self.client().get("/api/me").await).filter(|reply| reply.status != 401).map(|reply| reply.ok())
    }

    /// Its session, as a client that knows whose that is.
    pub async fn user(&self) -> Client {
        let (me, mut client) = (self.me().await.expect("the browser is signed in"), self.client());
        (client.id, client.email) = (me["id"].text(), me["email"].text());
        client
    }

    /// What the provider is asked.
    pub async fn set_out(&mut self, idp: &Idp, query: Form<'_>) -> Landing {
        self.get(&idp.sign_in_path(query)).await.leads_to()
    }

    /// Gives the reply at the redirect URI.
    pub async fn through(&mut self, idp: &Idp, query: Form<'_>, word: impl Into<Word>) -> Reply {
        let asked = self.set_out(idp, query).await;
        self.get(&idp.answer(&asked, word)).await
    }

    pub async fn finish(&mut self, token: &str, shown: Form<'_>) -> Reply {
        self.call("public/finish-sign-in", &[&[("token", token)], shown].concat()).await
    }

    /// The token that the mail holds.
    pub async fn ask_for_mail(&mut self, token: &str, mailbox: &Mailbox, email: &str) -> String {
        self.call("public/finish-sign-in/mail", &[("token", token)]).await.is(200);
        token_in(&mailbox.take(email, "Link your account").await.text)
    }

    /// From the account page. Gives the reply at the redirect URI, or the first that refuses.
    pub async fn link(&mut self, idp: &Idp, proof: Form<'_>, word: impl Into<Word>) -> Reply {
        let begun = self.call("user/identities/link", &[&[("provider", &*idp.id())], proof].concat()).await;
        let Some(onward) = begun.body["redirect"].as_str() else { return begun };
        let asked = self.get(onward).await.leads_to();
        self.get(&idp.answer(&asked, word)).await
    }
}

impl TestApp {
    /// A new browser's session, for someone who is asked nothing more.
    pub async fn through(&self, idp: &Idp, word: impl Into<Word>) -> Client {
        let mut browser = self.anon.browser();
        browser.through(idp, &[], word).await.leads_to().at("/");
        browser.user().await
    }

    /// The reply that a new browser gets.
    pub async fn try_through(&self, idp: &Idp, word: impl Into<Word>) -> Reply {
        self.anon.browser().through(idp, &[], word).await
    }
}
