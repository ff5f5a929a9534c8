//! The API reference page, drawn from the OpenAPI document. It needs no script and nothing from elsewhere.

use std::{collections::BTreeMap, sync::LazyLock};

use axum::{
    extract::State,
    http::header,
    response::{Html, IntoResponse},
};
use leptos::prelude::*;
use serde_json::Value;

use super::{
    json::{entries, items, text},
    openapi,
    request::{ORIGIN, curl},
};
use crate::http::{pages::assets, request::Ctx};

/// A schema in the notation of TypeScript, with references followed.
fn shape(document: &Value, schema: &Value, depth: usize) -> String {
    let each = |list: &Value, separator: &str| {
        items(list).map(|part| shape(document, part, depth)).collect::<Vec<_>>().join(separator)
    };
    if let Some(pointer) = schema["$ref"].as_str() {
        let name = pointer.rsplit('/').next().unwrap_or_default();
        // The filter's tree holds itself.
        let target = document.pointer(&pointer[1..]).filter(|_| name != "Predicate" || depth < 3);
        return target.map_or_else(|| name.to_owned(), |target| shape(document, target, depth));
    }
    if schema["enum"].is_array() {
        items(&schema["enum"]).map(Value::to_string).collect::<Vec<_>>().join(" | ")
    } else if schema["oneOf"].is_array() {
        each(&schema["oneOf"], " | ")
    } else if schema["allOf"].is_array() {
        each(&schema["allOf"], " & ")
    } else if schema["items"].is_object() {
        format!("Array<{}>", shape(document, &schema["items"], depth))
    } else if schema["properties"].is_object() {
        let indent = "  ".repeat(depth);
        let field = |(name, field): (&String, &Value)| {
            let optional = if items(&schema["required"]).any(|required| required == name) { "" } else { "?" };
            let note = field["description"]
                .as_str()
                .map(|note| format!("  // {}", note.replace('\n', " ")))
                .unwrap_or_default();
            format!("{indent}  {name}{optional}: {}{note}\n", shape(document, field, depth + 1))
        };
        format!("{{\n{}{indent}}}", entries(&schema["properties"]).map(field).collect::<String>())
    } else {
        let nullable = if items(&schema["type"]).any(|name| name == "null") { " | null" } else { "" };
        format!(
            "{}{nullable}",
            schema["format"].as_str().or(schema["type"].as_str()).or(schema["type"][0].as_str()).unwrap_or("any")
        )
    }
}

/// What stands between backticks is code.
fn prose(markdown: &Value) -> AnyView {
    let part = |(position, part): (usize, &str)| {
        let part = part.to_owned();
        if position % 2 == 1 { view! { <code>{part}</code> }.into_any() } else { part.into_any() }
    };
    text(markdown).split('`').enumerate().map(part).collect_view().into_any()
}

fn operation(document: &Value, path: &str, method: &str, operation: &Value) -> AnyView {
    let body = |title: String, holder: &Value| {
        let content = |(media, content): (&String, &Value)| {
            view! {
                <h3>{format!("{title}: {media}")}</h3>
                <pre tabindex="0">{shape(document, &content["schema"], 0)}</pre>
            }
        };
        entries(&holder["content"]).map(content).collect_view()
    };
    let parameter = |parameter: &Value| {
        view! {
            <li>
                <code>{text(&parameter["name"])}</code>
                " ("
                {text(&parameter["in"])}
                ") "
                {prose(&parameter["description"])}
            </li>
        }
    };
    let (successes, errors): (Vec<_>, Vec<_>) =
        entries(&operation["responses"]).partition(|(status, _)| status.starts_with('2'));
    view! {
        <details class="operation" id=text(&operation["operationId"])>
            <summary>
                <span class="badge">{method.to_uppercase()}</span>
                <code>{path.to_owned()}</code>
                <span class="muted">{prose(&operation["summary"])}</span>
            </summary>
            <p>{prose(&operation["description"])}</p>
            <pre class="command" tabindex="0">
                {curl(document, path, method, operation)}
            </pre>
            <ul>{items(&operation["parameters"]).map(parameter).collect_view()}</ul>
            {body("Request".into(), &operation["requestBody"])}
            {successes.into_iter().map(|(status, response)| body(format!("Reply {status}"), response)).collect_view()}
            <p class="muted">
                "Errors: "{errors.into_iter().map(|(status, _)| status.as_str()).collect::<Vec<_>>().join(", ")}
            </p>
        </details>
    }
    .into_any()
}

pub async fn page(State(ctx): State<Ctx>) -> impl IntoResponse {
    static HTML: LazyLock<String> = LazyLock::new(draw);
    let policy = "default-src 'none'; style-src 'self'; img-src 'self'; frame-ancestors 'none'";
    (
        [(header::CONTENT_SECURITY_POLICY, policy)],
        Html(HTML.replace(ORIGIN, &html_escape::encode_text(ctx.config.origin()))),
    )
}

fn draw() -> String {
    let document = openapi::document();
    let mut sections: BTreeMap<String, Vec<AnyView>> = BTreeMap::new();
    for (path, item) in entries(&document["paths"]) {
        for (method, described) in entries(item) {
            sections
                .entry(text(&described["tags"][0]))
                .or_default()
                .push(operation(&document, path, method, described));
        }
    }
    let anchor = |title: &str| title.to_lowercase().replace(' ', "-") + "-routes";
    let entry = |title: &String| {
        view! {
            <li>
                <a href=format!("#{}", anchor(title))>{title.clone()}</a>
            </li>
        }
    };
    let index = sections.keys().map(entry).collect_view();
    let error = |(status, response): (&String, &Value)| {
        view! {
            <li>
                <code>{status.clone()}</code>
                " "
                {prose(&response["description"])}
            </li>
        }
    };
    let page = view! {
        <html lang="en">
            <head>
                <meta charset="utf-8" />
                <meta name="viewport" content="width=device-width, initial-scale=1" />
                <title>"API reference · Rolecall"</title>
                <link rel="stylesheet" href=format!("{}/rolecall.css", assets::folder()) />
                <link rel="icon" href=format!("{}/favicon.svg", assets::folder()) />
            </head>
            <body>
                <main class="reference">
                    <h1>"Rolecall API"</h1>
                    <p>
                        {prose(&document["info"]["description"])}" The same as a file: "
                        <a href="/api/openapi.json">"OpenAPI 3.1"</a>"."
                    </p>
                    <p>"Each route has a command, which one click selects. Fill in what is in capitals."</p>
                    <nav class="card" aria-label="Index">
                        <ul>
                            {index} <li>
                                <a href="#errors">"Errors"</a>
                            </li>
                        </ul>
                    </nav>
                    {sections
                        .into_iter()
                        .map(|(tag, operations)| {
                            view! {
                                <h2 id=anchor(&tag)>{tag.clone()}</h2>
                                <div class="card">{operations}</div>
                            }
                        })
                        .collect_view()}
                    <h2 id="errors">"Errors"</h2>
                    <pre tabindex="0">{shape(&document, &document["components"]["schemas"]["ErrorReply"], 0)}</pre>
                    <ul>{entries(&document["components"]["responses"]).map(error).collect_view()}</ul>
                </main>
            </body>
        </html>
    };
    format!("<!DOCTYPE html>{}", page.to_html())
}
