import { importEach, type LibraryPage } from './library-page.ts';

// prettier-ignore
const COMPONENTS = [
  'accordion', 'alert', 'badge', 'button', 'card', 'chip', 'dropdown', 'label', 'modal', 'progress', 'select', 'switch',
  'tabs', 'text-input', 'tooltip',
];

export const PATTERNFLY: LibraryPage = {
  page: {
    script: `
      ${importEach('@patternfly/elements/pf-*/pf-*.js', COMPONENTS)}
      document.querySelector('#cancel').addEventListener('click', () => document.querySelector('pf-modal').close());`,
    // Icons are imported by name when they come into view. The map must precede every module.
    headScript: `document.write('<script type="importmap">{"imports":{"@patternfly/icons/":"/node_modules/@patternfly/icons/"}}<\\/script>');`,
    html: `
      <title>Cluster</title>
      <style>
        body { font-family: sans-serif; max-width: 44rem; margin: 1rem auto; }
        form { display: grid; grid-template-columns: auto 1fr; align-items: center; gap: 0.5rem 1rem; }
      </style>
      <pf-alert variant="info" title-text="An update is available" inline></pf-alert>
      <pf-card id="cluster">
        <h2 slot="header">Orchard <pf-label color="green">Ready</pf-label> <pf-badge number="7">7</pf-badge></h2>
        <pf-tabs>
          <pf-tab slot="tab">Settings</pf-tab>
          <pf-tab-panel>
            <form>
              <label for="host">Host</label><pf-text-input id="host" name="host" value="orchard"></pf-text-input>
              <label for="region">Region</label>
              <pf-select id="region" placeholder="Choose a region">
                <pf-option value="eu">Europe</pf-option>
                <pf-option id="asia" value="asia">Asia</pf-option>
              </pf-select>
              <label for="scaling">Autoscaling</label><pf-switch id="scaling"></pf-switch>
            </form>
          </pf-tab-panel>
          <pf-tab id="usage" slot="tab">Usage</pf-tab>
          <pf-tab-panel>
            <pf-accordion>
              <pf-accordion-header id="storage"><h3>Storage</h3></pf-accordion-header>
              <pf-accordion-panel><pf-progress description="Used" value="62"></pf-progress></pf-accordion-panel>
              <pf-accordion-header><h3>Tags</h3></pf-accordion-header>
              <pf-accordion-panel><pf-chip>production</pf-chip></pf-accordion-panel>
            </pf-accordion>
          </pf-tab-panel>
        </pf-tabs>
        <pf-dropdown id="actions" slot="footer">
          <pf-button id="more" slot="toggle" variant="control">Actions</pf-button>
          <pf-dropdown-menu slot="menu">
            <pf-dropdown-item id="restart">Restart</pf-dropdown-item>
            <pf-dropdown-item>Hibernate</pf-dropdown-item>
          </pf-dropdown-menu>
        </pf-dropdown>
        <pf-tooltip slot="footer" content="This cannot be undone"><pf-button id="remove" danger>Delete</pf-button></pf-tooltip>
      </pf-card>
      <pf-modal trigger="remove" variant="small">
        <h2 slot="header">Delete the cluster?</h2>
        <p>Its volumes go with it.</p>
        <pf-button id="cancel" slot="footer" variant="link">Cancel</pf-button>
      </pf-modal>`,
  },
  ready: `document.querySelector('#cancel').hasUpdated`,
  clicks: [
    '#host',
    '#scaling',
    '#region >>> #toggle-button',
    '#asia',
    { until: `scaling.checked && region.value === 'asia'` },
    '#usage',
    '#storage',
    '#more',
    '#restart',
    { until: 'storage.expanded && !actions.expanded' },
    '#remove',
    '#cancel',
    { until: `!document.querySelector('pf-modal').open` },
  ],
  part: '#cluster',
  tags: 21,
  faults: [
    // `:host` sets `display`, so the icon that a button or label hides keeps its box.
    'hidden-overridden pf-icon',
    // It calls `setFormValue` only on input, so the form lacks a value from the markup.
    'left-out-of-form pf-text-input',
    // The dialog in the shadow root is labelled by the id of a slotted heading.
    'unreachable-id pf-modal',
  ],
};
