//! What `Authorized` can prove.

use crate::access::Capability;

/// What a use case needs of its caller in an app.
pub trait Need: Send + Sync + 'static {
    const CAPABILITY: Capability;
    /// The app's own keys are let in too.
    const KEYS: bool = false;
    /// So are service keys.
    const SERVICE_KEYS: bool = Self::KEYS;
    /// So are the users that a personal space has shared something with.
    const GUESTS: bool = false;
    /// So is a client's token without the scope `api`.
    const CLIENTS: bool = false;
}

macro_rules! needs {
    (service_keys: $service_keys:literal, $($name:ident),*) => {$(
        pub struct $name;

        impl Need for $name {
            const CAPABILITY: Capability = Capability::$name;
            const SERVICE_KEYS: bool = $service_keys;
        }
    )*};
}

needs!(service_keys: true, ReadApp, InviteUsers, ManageMembers, ManagePolicies);
needs!(service_keys: false, ViewAudit, ManageApp, TransferOwnership, ArchiveApp, DeleteApp);

/// The app's name, settings and attributes, without its keys and clients.
pub struct ChangeApp;

impl Need for ChangeApp {
    const CAPABILITY: Capability = Capability::ManageApp;
    const SERVICE_KEYS: bool = true;
}

/// Members and groups.
pub struct ReadMembers;

impl Need for ReadMembers {
    const CAPABILITY: Capability = Capability::ReadApp;
    const KEYS: bool = true;
}

/// Checks, filters and the other questions.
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
