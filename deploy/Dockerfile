# Build from the repository's root: docker build -f deploy/Dockerfile .
# The image holds its build's secrets, so make your own and keep it private. See docs/operating/install.md.
FROM node:22-bookworm-slim

RUN install -d -o node -g node /app /data && ln -s /app/lib/cli/bin.mjs /usr/local/bin/tincture
USER node
WORKDIR /app

COPY --chown=node:node package.json package-lock.json ./
RUN npm ci --omit=dev --ignore-scripts --no-audit --no-fund && npm cache clean --force
COPY --chown=node:node . .
RUN tincture build && rm -rf .next/cache

ENV BIND_ADDRESS=0.0.0.0 DATA_DIR=/data
VOLUME /data
EXPOSE 3000
HEALTHCHECK --start-period=60s CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT || 3000}/api/health`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["tincture"]
CMD ["start"]
