//! What `Authorized` can prove.

use crate::access::Capability;

/// What a use case needs of its caller in an app.
pub trait Need: Send + Sync + 'static {
    const CAPABILITY: Capability;
    /// The app's own keys are let in too.
    const KEYS: bool = false;
    /// So are the users that a personal space has shared something with.
    const GUESTS: bool = false;
    /// So is a client's token without the scope `api`.
    const CLIENTS: bool = false;
}

macro_rules! needs {
    ($($name:ident),*) => {$(
        pub struct $name;

        impl Need for $name {
            const CAPABILITY: Capability = Capability::$name;
        }
    )*};
}

needs!(
    ReadApp,
    ViewAudit,
    InviteUsers,
    ManageMembers,
    ManagePolicies,
    ManageApp,
    TransferOwnership,
    ArchiveApp,
    DeleteApp
);

pub struct ReadMembers;

impl Need for ReadMembers {
    const CAPABILITY: Capability = Capability::ReadApp;
    const KEYS: bool = true;
}

/// Checks and filters.
pub struct Ask;

impl Need for Ask {
    const CAPABILITY: Capability = Capability::ReadApp;
    const KEYS: bool = true;
    const GUESTS: bool = true;
    const CLIENTS: bool = true;
}

/// Resources and shares. Levels decide the rest.
pub struct UseResources;

impl Need for UseResources {
    const CAPABILITY: Capability = Capability::ReadApp;
    const KEYS: bool = true;
    const GUESTS: bool = true;
}
