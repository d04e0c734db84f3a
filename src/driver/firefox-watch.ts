import type { PageNews, Watch } from './browser.ts';

/** Runs in the browser's window, with the tab's `tab` and `browser` in scope. The observers go with the tab. */
const START = `
  const seen = (tab.ceDevtoolsSeen = { busy: false, errors: [], failedScripts: [], requests: new Set() });
  const { TYPE_SCRIPT, TYPE_FETCH, TYPE_XMLHTTPREQUEST } = Ci.nsIContentPolicy;
  const typeOf = ({ loadInfo }) => loadInfo.browsingContext?.top.browserId === browserId && loadInfo.externalContentPolicyType;
  const reasonOf = (channel) => {
    try {
      if (channel.responseStatus >= 400) return 'HTTP status ' + channel.responseStatus;
      if (channel.status === Cr.NS_ERROR_CORRUPTED_CONTENT) return 'MIME type of "' + channel.contentType + '"';
    } catch {}
    return [Cr.NS_OK, Cr.NS_BINDING_ABORTED, Cr.NS_BINDING_REDIRECTED].includes(channel.status) ? '' : ChromeUtils.getXPCOMErrorName(channel.status);
  };
  const observers = {
    'common-dialog-loaded': (dialog) => dialog.setTimeout(() => dialog.document.querySelector('dialog').acceptDialog()),
    'http-on-modify-request'(subject) {
      const channel = subject.QueryInterface(Ci.nsIHttpChannel);
      if ([TYPE_SCRIPT, TYPE_FETCH, TYPE_XMLHTTPREQUEST].includes(typeOf(channel))) seen.requests.add(channel.channelId);
    },
    'http-on-stop-request'(subject) {
      const channel = subject.QueryInterface(Ci.nsIHttpChannel);
      if (!seen.requests.delete(channel.channelId)) return;
      seen.busy = true;
      const reason = typeOf(channel) === TYPE_SCRIPT && reasonOf(channel);
      if (reason) seen.failedScripts.push({ url: channel.URI.spec, reason });
    },
  };
  const onMessage = (message) => {
    if (!(message instanceof Ci.nsIScriptError) || message.flags !== Ci.nsIScriptError.errorFlag) return;
    const { category, errorMessage, sourceName: url, lineNumber: line, columnNumber: column } = message;
    const blocked = /^Loading module from “(.*)” was blocked because of a disallowed MIME type \\(“(.*)”\\)/.exec(errorMessage);
    if (blocked && blocked[2]) seen.failedScripts.push({ url: blocked[1], reason: 'MIME type of "' + blocked[2] + '"' });
    if (category !== 'content javascript' || /^(resource|chrome):/.test(url)) return;
    seen.errors.push({ message: 'Uncaught ' + errorMessage.replace(/^uncaught exception: /, ''), source: url ? { url, line, column } : null });
  };
  for (const [topic, observer] of Object.entries(observers)) Services.obs.addObserver(observer, topic);
  Services.console.registerListener(onMessage);
  tab.addEventListener('TabClose', () => {
    for (const [topic, observer] of Object.entries(observers)) Services.obs.removeObserver(observer, topic);
    Services.console.unregisterListener(onMessage);
  });`;

const TAKE = `
  const seen = tab.ceDevtoolsSeen;
  const busy = seen.busy || seen.requests.size > 0;
  seen.busy = false;
  return JSON.stringify({ busy, errors: seen.errors.splice(0), failedScripts: seen.failedScripts.splice(0) });`;

/** Accepts the page's dialogs, and follows its requests and errors. */
export async function watchFirefox(privileged: (body: string) => Promise<string>): Promise<Watch> {
  await privileged(START);
  return async () => JSON.parse(await privileged(TAKE)) as PageNews;
}
