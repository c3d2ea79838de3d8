# The full image has the compiler that SQLite needs where no prebuilt binary can be fetched.
FROM node:22 AS build
WORKDIR /app
COPY package.json package-lock.json tsconfig.json ./
COPY src src
COPY scripts/bundle.ts scripts/
COPY playbooks playbooks
RUN npm ci && npm prune --omit=dev --omit=optional --ignore-scripts && mkdir data

FROM node:22-slim
ENV NODE_ENV=production HOST=0.0.0.0 PORT=3000 DATABASE_URL=/data/store.sqlite
WORKDIR /app
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
COPY --from=build --chown=node:node /app/data /data
COPY package.json slack-app-manifest.yaml ./
COPY playbooks playbooks
COPY recordings recordings
USER node
VOLUME /data
EXPOSE 3000
HEALTHCHECK CMD node -e "fetch('http://127.0.0.1:' + process.env.PORT + '/healthz').then((r) => process.exit(r.ok ? 0 : 1))"
ENTRYPOINT ["node", "dist/cli/main.js"]
CMD ["serve"]
