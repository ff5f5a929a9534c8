//! Browser facilities. Call these only from effects and event handlers, which never run on the server.

use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, js_sys::Promise};
use web_sys::{Element, Event, HtmlFormElement};

#[wasm_bindgen(module = "/src/ui/browser/page.js")]
extern "C" {
    pub fn start();
    #[wasm_bindgen(js_name = millisecondsSinceRequest)]
    pub fn milliseconds_since_request() -> f64;
    pub fn load(url: &str);
    #[wasm_bindgen(js_name = loadAfterForms)]
    pub fn load_after_forms(url: &str);
    #[cfg(feature = "hydrate")]
    #[wasm_bindgen(js_name = reloadIfReachable)]
    pub fn reload_if_reachable() -> Promise;
    #[wasm_bindgen(js_name = watchChanges)]
    pub fn watch_changes(on_change: JsValue);
    #[wasm_bindgen(js_name = postFields)]
    pub fn post_fields(path: &str, names_and_values: Vec<String>) -> Promise;
    #[wasm_bindgen(js_name = postJson)]
    pub fn post_json(path: &str, json: &str) -> Promise;
    #[wasm_bindgen(js_name = submitForm)]
    pub fn submit_form(event: &Event, too_large: &str) -> Promise;
    #[wasm_bindgen(js_name = settleForm)]
    pub fn settle_form(form: &Element, succeeded: bool);
    #[wasm_bindgen(js_name = formQuery)]
    pub fn form_query(form: &HtmlFormElement) -> String;
    #[wasm_bindgen(js_name = closeGap)]
    pub fn close_gap(event: &Event);
    #[wasm_bindgen(js_name = copyText)]
    pub fn copy_text(id: &str) -> Promise;
    pub fn download(name: &str, csv: &str);
    #[wasm_bindgen(js_name = reportError)]
    fn report_error(message: &str);
}

#[wasm_bindgen(module = "/src/ui/browser/focus.js")]
extern "C" {
    #[wasm_bindgen(js_name = trackFocus)]
    pub fn track_focus();
    #[wasm_bindgen(js_name = restoreFocus)]
    pub fn restore_focus();
    #[wasm_bindgen(js_name = showModal)]
    pub fn show_modal(id: &str);
}

#[wasm_bindgen(module = "/src/ui/browser/passkey.js")]
extern "C" {
    #[wasm_bindgen(js_name = usePasskey)]
    pub fn use_passkey(options: &str, create: bool) -> Promise;
}

/// The text that a promise gives, or that it was rejected with.
pub async fn text_of(promise: Promise) -> Result<String, String> {
    let text = |value: JsValue| value.as_string().unwrap_or_default();
    JsFuture::from(promise).await.map(text).map_err(text)
}

#[cfg(feature = "hydrate")]
pub fn report_panics() {
    std::panic::set_hook(Box::new(|panic| report_error(&panic.to_string())));
}
