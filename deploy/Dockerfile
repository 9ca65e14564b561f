# Build it from the top of the repository: docker build --file deploy/Dockerfile --tag ringside .
FROM node:20-bookworm-slim AS build
WORKDIR /opt/ringside
COPY . .
RUN npm ci --ignore-scripts && npm run build && npm prune --omit=dev --ignore-scripts

FROM node:20-bookworm-slim
# The sandbox, and then the languages that contestants may use.
ARG TOOLCHAINS="python3 g++ make cmake default-jdk-headless mono-mcs libmono-system-numerics4.0-cil"
RUN apt-get update && apt-get install --yes --no-install-recommends bubblewrap $TOOLCHAINS && rm -rf /var/lib/apt/lists/*
COPY --from=build /opt/ringside /opt/ringside
RUN ln -s /opt/ringside/dist/server/cli/main.js /usr/local/bin/ringside && install -d -o node -g node /data /cache
USER node
ENV RINGSIDE_HOST=0.0.0.0 RINGSIDE_DATA=/data RINGSIDE_CACHE=/cache
VOLUME /data
EXPOSE 2567
ENTRYPOINT ["ringside"]
CMD ["serve"]
