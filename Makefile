# Each target installs what it lacks. Tools and build output live in ~/.cache/rolecall (see scripts/env.sh).

.PHONY: run demo dev dist lint test bench

## Build, migrate and serve. The first run prints a link that creates the first superadmin.
run:
	@scripts/build.sh
	@dist/rolecall serve

## Serve a throw-away installation with a made-up team.
demo:
	@scripts/build.sh
	@dist/rolecall demo

## Serve, and rebuild on every change.
dev:
	@scripts/dev.sh

## One self-contained binary at dist/rolecall, and a release archive beside it.
dist:
	@scripts/build.sh
	@scripts/archive.sh

## Formatting, lints and types.
lint:
	@scripts/lint.sh

## The lints, then every test: on SQLite and Postgres, and in a browser against the release binary.
test: lint dist
	@scripts/test.sh

## Measure against Cerbos, PocketBase and Better Auth. It takes about ten minutes.
bench:
	@scripts/build.sh
	@scripts/bench.sh
