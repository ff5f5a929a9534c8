//! A brand's name takes the place of the product's in every message.

// Not translated: what each catalogue calls the product.
pub const PRODUCT: &str = "Rolecall";

/// A message that changes is never freed.
pub fn renamed(messages: impl Iterator<Item = &'static str>, brand: &str) -> Vec<&'static str> {
    let rename = |message: &'static str| match message.contains(PRODUCT) {
        true => &*message.replace(PRODUCT, brand).leak(),
        false => message,
    };
    messages.map(rename).collect()
}
