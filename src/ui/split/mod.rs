//! Splits the browser's bundle, so that a page brings only the code of its own part.
//!
//! The linker puts into a part what only its pages reach, so a page's function is named here and nowhere else.

#[cfg(feature = "hydrate")]
pub mod fetched;

use leptos::prelude::*;

use super::{frame, pages::*};

type Draw = fn() -> AnyView;

macro_rules! parts {
    (at_once { $($first:ident: $first_draw:path,)+ } $($part:ident { $($screen:ident: $draw:path,)+ })+) => {
        /// A page, or the frame round one.
        #[derive(Clone, Copy, PartialEq, Eq)]
        #[cfg_attr(feature = "hydrate", derive(strum::FromRepr))]
        #[repr(u8)]
        pub enum Screen {
            $($first,)+
            $($($screen,)+)+
        }

        impl Screen {
            #[cfg(not(feature = "hydrate"))]
            fn code(self) -> Draw {
                match self {
                    $(Self::$first => $first_draw,)+
                    $($(Self::$screen => $draw,)+)+
                }
            }

            /// `None` if its part cannot be had.
            #[cfg(feature = "hydrate")]
            async fn code(self) -> Option<Draw> {
                $(
                    #[wasm_split_helpers::wasm_split($part, fallible)]
                    fn $part(screen: Screen) -> Result<Option<Draw>, wasm_split_helpers::SplitLoaderError> {
                        Ok(match screen {
                            $(Screen::$screen => Some($draw),)+
                            _ => None,
                        })
                    }
                )+
                match self {
                    $(Self::$first => Some($first_draw),)+
                    $($(Self::$screen)|+ => $part(self).await.ok()?,)+
                }
            }
        }
    };
}

// Few parts, since each set of them that shares code adds a file, and small files compress badly.
parts! {
    at_once {
        Login: login::page,
        Invite: invite::page,
        Consent: oauth::consent::page,
    }
    own_account {
        Account: account::page,
        Forgot: forgot::page,
        Reset: reset::page,
        Setup: setup::page,
        SignUp: sign_up::page,
        FinishSignIn: finish_sign_in::page,
        ChangeEmail: change_email::page,
        VerifyEmail: verify_email::page,
        Device: oauth::device::page,
        Logout: oauth::logout::page,
    }
    framing {
        Frame: frame::round_the_page,
        NotFound: frame::no_such_page,
        Home: home::page,
        Overview: overview::page,
    }
    people {
        Members: members::page,
        Groups: groups::page,
        Audit: audit::page,
    }
    rules {
        Permissions: permissions::page,
        Resources: resources::page,
        AcrossApps: across_apps::page,
    }
    settings {
        AppSettings: app_settings::page,
        Clients: clients::list::page,
        Client: clients::one::page,
        Webhooks: webhooks::list::page,
        Webhook: webhooks::one::page,
        Providers: providers::list::page,
        Provider: providers::one::page,
        Users: users::list::page,
        NewUser: users::new::page,
        EditUser: users::edit::page,
        UserLink: users::link::page,
    }
}

/// The name of the `meta` tags by which a document says whose code it needs before it can be hydrated.
pub const NEEDED_META: &str = "screen";

#[cfg(not(feature = "hydrate"))]
impl Screen {
    pub fn draw(self) -> AnyView {
        // This puts it into the head. Within the view it would also leave a marker that the browser does not draw.
        view! { <leptos_meta::Meta name=NEEDED_META content=(self as u8).to_string() /> }.to_html();
        self.code()()
    }
}
