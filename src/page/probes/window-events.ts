import { getter, readyState } from '../ground/dom.ts';
import { listen } from '../ground/lifetime.ts';
import { Probe } from './probe.ts';

const reportedError = getter<ErrorEvent, unknown>('ErrorEvent.error');
const rejectedPromise = getter<PromiseRejectionEvent, object>('PromiseRejectionEvent.promise');
const rejectionReason = getter<PromiseRejectionEvent, unknown>('PromiseRejectionEvent.reason');

/** The browser reports an exception that nothing caught. */
export const errorUncaught: Probe<unknown> = new Probe(() =>
  listen(window, 'error', (event: ErrorEvent) => errorUncaught.emit(reportedError(event))),
);

/** Gives the reason, and the promise. */
export const rejectionUnhandled: Probe<unknown, object> = new Probe(() =>
  listen(window, 'unhandledrejection', (event: PromiseRejectionEvent) =>
    rejectionUnhandled.emit(rejectionReason(event), rejectedPromise(event)),
  ),
);

export const readyStateChanged: Probe<DocumentReadyState> = new Probe(() =>
  listen(document, 'readystatechange', () => readyStateChanged.emit(readyState(document))),
);
