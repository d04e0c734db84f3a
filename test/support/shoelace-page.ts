import type { PageOptions } from './site.ts';

const SHOELACE = '/node_modules/@shoelace-style/shoelace/dist';

// prettier-ignore
const COMPONENTS = [
  'alert', 'avatar', 'badge', 'breadcrumb', 'breadcrumb-item', 'button', 'card', 'checkbox', 'details', 'dialog',
  'divider', 'icon', 'input', 'option', 'progress-bar', 'radio-button', 'radio-group', 'rating', 'select', 'switch',
  'tab', 'tab-group', 'tab-panel', 'tag', 'textarea', 'tooltip',
];

/** A settings page of 26 kinds of Shoelace component: `tab.goto(site.page(SHOELACE_PAGE))`. */
export const SHOELACE_PAGE: PageOptions = {
  script: `
    import { setBasePath } from '@shoelace-style/shoelace/dist/utilities/base-path.js';
    ${COMPONENTS.map((name) => `import '@shoelace-style/shoelace/dist/components/${name}/${name}.js';`).join('\n')}
    setBasePath('${SHOELACE}');
    document.querySelector('#delete').addEventListener('click', () => document.querySelector('sl-dialog').show());
    document.querySelector('#cancel').addEventListener('click', () => document.querySelector('sl-dialog').hide());`,
  html: `
    <title>Project settings</title>
    <link rel="stylesheet" href="${SHOELACE}/themes/light.css">
    <style>
      body { font-family: var(--sl-font-sans); max-width: 44rem; margin: 1.5rem auto; }
      sl-card { display: block; margin-top: 1rem; }
      form { display: grid; gap: 1rem; }
    </style>
    <sl-breadcrumb>
      <sl-breadcrumb-item>Projects</sl-breadcrumb-item>
      <sl-breadcrumb-item>Settings</sl-breadcrumb-item>
    </sl-breadcrumb>
    <sl-card id="settings">
      <div slot="header">
        <sl-avatar initials="OR" label="Orchard"></sl-avatar> Orchard <sl-badge variant="success" pill>Live</sl-badge>
      </div>
      <sl-tab-group>
        <sl-tab slot="nav" panel="general">General</sl-tab>
        <sl-tab slot="nav" panel="usage">Usage</sl-tab>
        <sl-tab-panel name="general">
          <form>
            <sl-input id="name" name="name" label="Name" value="Orchard" clearable></sl-input>
            <sl-select id="region" name="region" label="Region" value="eu">
              <sl-option value="eu">Europe</sl-option>
              <sl-option value="us">North America</sl-option>
            </sl-select>
            <sl-radio-group label="Visibility" name="visibility" value="private">
              <sl-radio-button value="private">Private</sl-radio-button>
              <sl-radio-button value="public">Public</sl-radio-button>
            </sl-radio-group>
            <sl-switch id="previews" checked>Deploy previews</sl-switch>
            <sl-checkbox id="digest">Weekly digest</sl-checkbox>
            <sl-details summary="Notes"><sl-textarea label="Notes" rows="2"></sl-textarea></sl-details>
          </form>
        </sl-tab-panel>
        <sl-tab-panel name="usage">
          <sl-alert open><sl-icon slot="icon" name="info-circle"></sl-icon>Storage is 62% full.</sl-alert>
          <sl-progress-bar value="62" label="Storage"></sl-progress-bar>
          <sl-divider></sl-divider>
          <sl-tag>Team plan</sl-tag> <sl-rating label="Rating" value="4"></sl-rating>
        </sl-tab-panel>
      </sl-tab-group>
      <div slot="footer">
        <sl-button id="save" variant="primary">Save</sl-button>
        <sl-tooltip content="This cannot be undone"><sl-button id="delete">Delete</sl-button></sl-tooltip>
      </div>
    </sl-card>
    <sl-dialog label="Delete the project?"><sl-button id="cancel" slot="footer">Cancel</sl-button></sl-dialog>`,
};
