# Untested: see docs/deploying.md. Build from the repository's root:
#   docker build -f deploy/Dockerfile -t rolecall .
FROM rust:1.95-bookworm AS build
WORKDIR /src
COPY . .
RUN scripts/build-release.sh

FROM debian:bookworm-slim
RUN apt-get update \
    && apt-get install --yes --no-install-recommends ca-certificates \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --system --create-home --home-dir /data rolecall
COPY --from=build /src/dist/rolecall /usr/local/bin/rolecall
USER rolecall
ENV ROLECALL_DATA_DIR=/data ROLECALL_LISTEN=0.0.0.0:3000
VOLUME /data
EXPOSE 3000
ENTRYPOINT ["rolecall"]
