# Each target installs what it lacks. Tools and build output live in ~/.cache/rolecall (see scripts/env.sh).

.PHONY: quick run demo example dev dist lint test test-api test-dist bench
.DEFAULT_GOAL := run
# Each step takes every core, and they share one folder of build output.
.NOTPARALLEL:

## The whole application, unoptimised, at target/quick/rolecall.
quick:
	@scripts/build-quick.sh

## Build, migrate and serve. The first run prints a link that creates the first superadmin.
run: quick
	@target/quick/rolecall serve

## Serve a throw-away installation with a made-up team.
demo: quick
	@target/quick/rolecall demo

## Serve the example product, with a throw-away installation and an inbox. It needs Node.
example: quick
	@npm start --silent --prefix examples/workspaces

## Serve, and rebuild on every change.
dev:
	@scripts/dev.sh

## The build to deploy: one optimised, self-contained binary at dist/rolecall, and a release archive beside it.
dist:
	@scripts/build-release.sh
	@scripts/archive.sh

## Formatting, lints and types.
lint:
	@scripts/lint.sh

## Every test on the quick build: on SQLite and Postgres, and in a browser.
test: quick
	@scripts/test.sh

## The API tests on SQLite. With ONLY=text, those whose names hold it.
test-api: quick
	@scripts/test-api.sh $(ONLY)

## The main job in a browser, on the release archive.
test-dist: dist
	@scripts/test-archive.sh

## Measure against Cerbos, PocketBase, Better Auth and oidc-provider. It takes 25 minutes, after its builds.
bench:
	@scripts/build-release.sh
	@scripts/bench.sh
