import type { AddressInfo } from 'node:net';
import type { Plugin, ViteDevServer } from 'vite';
import { PATHS } from '../protocol/remote.ts';
import { isEveryAddress, LOOPBACK, portOf, urlHost } from './listen.ts';
import { projectManifests } from './project-manifests.ts';
import { lastingSecrets } from './secret.ts';
import { Service } from './service.ts';

const BASE = '/__ce-devtools/';
const PRINT_MS = 500;

/**
 * The app is opened at `localhost` or at the address, as Vite prints it. The panel takes the other, which makes it an
 * origin of its own: out of reach of the app's storage and service worker. A certificate is good for one name only.
 */
function panelOrigin({ httpServer, resolvedUrls, config }: ViteDevServer): string {
  const { address, port } = httpServer!.address() as AddressInfo;
  const printed = resolvedUrls?.local[0] ?? resolvedUrls?.network[0];
  const app = new URL(printed ?? `http://localhost:${port}`);
  if (config.server.https) return app.origin;
  const own = isEveryAddress(address) ? LOOPBACK : urlHost(address);
  const hasOtherName = own === app.hostname && [LOOPBACK, '[::1]'].includes(own);
  return `http://${hasOtherName ? 'localhost' : own}:${port}`;
}

function attach(server: ViteDevServer, httpServer: NonNullable<ViteDevServer['httpServer']>): Service {
  const { logger, root, server: options } = server.config;
  const warn = (message: string): void => logger.warnOnce(`ce-devtools: ${message}`);
  const secretOf = lastingSecrets(warn);
  const secret = (): string => secretOf(portOf(httpServer));
  const service = new Service({
    base: BASE,
    secret,
    hosts: [options.host, options.allowedHosts].flat().filter((host) => typeof host === 'string'),
    manifests: () => projectManifests(root, warn),
  });
  server.middlewares.use(service.request);
  httpServer.on('upgrade', service.upgrade).on('close', () => service.close());
  let unprinted: NodeJS.Timeout | undefined;
  const print = (): void => {
    clearTimeout(unprinted);
    if (httpServer.listening) logger.info(`  ➜  Custom Elements: ${panelOrigin(server)}${BASE}#${secret()}`);
  };
  const printUrls = server.printUrls.bind(server);
  server.printUrls = () => (printUrls(), print());
  // A framework that starts Vite itself may print addresses in its own way.
  httpServer.once('listening', () => (unprinted = setTimeout(print, PRINT_MS).unref()));
  return service;
}

/** Serves the panel on the dev server's port, and puts the script first in each page. It has no part in a build. */
export default function customElementsDevtools(): Plugin {
  let service: Service | undefined;
  return {
    name: 'custom-elements-devtools',
    // Vitest runs a dev server with the project's plugins, and its pages are not for inspecting.
    apply: (config, { command, isPreview }) =>
      command === 'serve' && !isPreview && !(process.env.VITEST && 'test' in config),
    configureServer(server) {
      if (server.httpServer) service = attach(server, server.httpServer);
      else
        server.config.logger.warnOnce(
          'ce-devtools: In middleware mode Vite has no port to share. Use ce-devtools serve.',
        );
    },
    transformIndexHtml: {
      // Last, so that it goes before what Vite and other plugins put first.
      order: 'post',
      handler: () => service && [{ tag: 'script', attrs: { src: BASE + PATHS.script }, injectTo: 'head-prepend' }],
    },
  };
}
