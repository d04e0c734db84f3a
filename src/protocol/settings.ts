/** What the panel asks of every agent in its tab. */
export interface AgentSettings {
  /** False while paused. The tree stays live. */
  recording: boolean;
  /** Record a call stack with each event. */
  stacks: boolean;
  /** Flash elements in the page as they change. */
  highlightUpdates: boolean;
  /** Put events on a track of Chrome's Performance panel. */
  performanceTrack: boolean;
  order: 'dom' | 'rendered';
  /** The element picker is on. */
  picking: boolean;
  /** The picker takes the innermost node, and not the custom element around it. */
  pickingNodes: boolean;
}

export const DEFAULT_AGENT_SETTINGS: AgentSettings = {
  recording: true,
  stacks: false,
  highlightUpdates: false,
  performanceTrack: false,
  order: 'dom',
  picking: false,
  pickingNodes: false,
};
