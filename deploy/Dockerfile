# From the project's root: docker build -f deploy/Dockerfile -t petfolio .

# The full image has a compiler, which better-sqlite3 needs where no binary can be fetched.
FROM node:22-bookworm AS build
WORKDIR /app
COPY package.json package-lock.json .npmrc .swcrc tsconfig.json ./
COPY tools/bundle.js tools/
COPY apps apps
COPY libs libs
COPY migrations migrations
# Installing also builds.
RUN npm ci && npm prune --omit=dev --ignore-scripts

FROM node:22-bookworm-slim
ENV NODE_ENV=production HOST=0.0.0.0 DATA_DIR=/data
WORKDIR /app
COPY package.json ./
COPY bin bin
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
RUN install -d -o node -g node /data
USER node
EXPOSE 3000
HEALTHCHECK --interval=5s --timeout=10s --start-period=30s \
  CMD ["node", "-e", "fetch('http://127.0.0.1:3000/health/ready').then(({ ok }) => process.exit(ok ? 0 : 1))"]
# Node itself, not npm, so that SIGTERM reaches it.
ENTRYPOINT ["node", "bin/petfolio.js"]
CMD ["serve"]
