"""A Flask application that signs in with Authlib, as its manual shows."""

import os
import secrets
from typing import Any

from authlib.integrations.flask_client import OAuth
from flask import Flask, redirect, session, url_for
from werkzeug import Response

app = Flask(__name__)
app.secret_key = secrets.token_hex()
rolecall = OAuth(app).register(  # type: ignore[no-untyped-call]
    "rolecall",
    client_id=os.environ["CLIENT_ID"],
    client_secret=os.environ["CLIENT_SECRET"],
    server_metadata_url=f"{os.environ['ISSUER']}/.well-known/openid-configuration",
    client_kwargs={"scope": "openid profile email"},
)
# With three tokens, Flask's cookie would be near a browser's limit.
tokens: dict[str, Any] = {}


@app.get("/sign-in")
def sign_in() -> Any:
    return rolecall.authorize_redirect(url_for("callback", _external=True))


@app.get("/callback")
def callback() -> Response:
    session["id"] = secrets.token_hex()
    tokens[session["id"]] = rolecall.authorize_access_token()
    return redirect("/")


@app.get("/")
def home() -> dict[str, Any]:
    token = tokens.get(session.get("id", ""))
    return {"id_token": token["userinfo"], "userinfo": rolecall.userinfo(token=token)} if token else {}


@app.get("/sign-out")
def sign_out() -> Any:
    token = tokens.pop(session.pop("id"))
    return rolecall.logout_redirect(url_for("signed_out", _external=True), id_token_hint=token["id_token"])


@app.get("/signed-out")
def signed_out() -> Response:
    rolecall.validate_logout_response()
    return redirect("/")
