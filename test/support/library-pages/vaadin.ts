import { importEach, type LibraryPage } from './library-page.ts';

// prettier-ignore
const COMPONENTS = [
  'button', 'checkbox', 'combo-box', 'date-picker', 'details', 'dialog', 'grid', 'grid/vaadin-grid-selection-column.js',
  'grid/vaadin-grid-sort-column.js', 'progress-bar', 'radio-group', 'select', 'tabs', 'text-field',
];

export const VAADIN: LibraryPage = {
  page: {
    // In development mode, which a loopback host may turn on, Vaadin sends usage statistics.
    headScript: 'window.Vaadin = { developmentMode: false };',
    script: `
      ${importEach('@vaadin/*', COMPONENTS)}
      import { html, render } from 'lit';
      const dialog = document.querySelector('vaadin-dialog');
      document.querySelector('#city').items = ['Helsinki', 'Lisbon', 'Oslo'];
      document.querySelector('#carrier').items = [{ label: 'Post', value: 'post' }, { label: 'Courier', value: 'courier' }];
      document.querySelector('vaadin-grid').items = [
        { product: 'Lamp', amount: 2 }, { product: 'Desk', amount: 1 }, { product: 'Chair', amount: 4 },
      ];
      dialog.renderer = (root) => render(html\`<p>This cannot be undone.</p>\`, root);
      dialog.footerRenderer = (root) =>
        render(html\`<vaadin-button id="cancel" @click=\${() => (dialog.opened = false)}>Cancel</vaadin-button>\`, root);
      document.querySelector('#delete').addEventListener('click', () => (dialog.opened = true));`,
    html: `
      <title>Shipment</title>
      <style>
        body { font-family: sans-serif; margin: 1rem; }
        .fields { display: flex; flex-wrap: wrap; gap: 1rem; margin: 1rem 0; }
      </style>
      <main id="shipment">
        <vaadin-tabs><vaadin-tab>Open</vaadin-tab><vaadin-tab id="sent">Sent</vaadin-tab></vaadin-tabs>
        <div class="fields">
          <vaadin-text-field id="name" label="Recipient" value="Orchard" clear-button-visible></vaadin-text-field>
          <vaadin-combo-box id="city" label="City"></vaadin-combo-box>
          <vaadin-select id="carrier" label="Carrier" value="post"></vaadin-select>
          <vaadin-date-picker id="date" label="Date" value="2024-05-14"></vaadin-date-picker>
          <vaadin-radio-group id="speed" label="Speed" value="standard">
            <vaadin-radio-button value="standard" label="Standard"></vaadin-radio-button>
            <vaadin-radio-button id="express" value="express" label="Express"></vaadin-radio-button>
          </vaadin-radio-group>
          <vaadin-checkbox id="insured" label="Insured"></vaadin-checkbox>
        </div>
        <vaadin-grid all-rows-visible>
          <vaadin-grid-selection-column></vaadin-grid-selection-column>
          <vaadin-grid-sort-column path="product"></vaadin-grid-sort-column>
          <vaadin-grid-column path="amount"></vaadin-grid-column>
        </vaadin-grid>
        <vaadin-details summary="Packing"><vaadin-progress-bar value="0.6"></vaadin-progress-bar></vaadin-details>
        <vaadin-button id="delete">Delete</vaadin-button>
      </main>
      <vaadin-dialog header-title="Delete the shipment?"></vaadin-dialog>`,
  },
  ready: `document.querySelector('vaadin-grid').textContent.includes('Chair')`,
  clicks: [
    '#sent',
    '#name input',
    '#express label',
    '#insured label',
    'vaadin-grid-sorter',
    'vaadin-grid vaadin-checkbox',
    {
      until: `insured.checked && speed.value === 'express' && document.querySelector('vaadin-grid').selectedItems.length`,
    },
    '#city input',
    { selector: 'vaadin-combo-box-item', text: 'Oslo' },
    { until: `city.value === 'Oslo'` },
    '#carrier vaadin-select-value-button',
    { selector: 'vaadin-select-item', text: 'Courier' },
    { until: `carrier.value === 'courier'` },
    '#date input',
    'vaadin-month-calendar >>> [aria-selected=true] + td',
    { until: `date.value === '2024-05-15'` },
    'vaadin-details-summary',
    '#delete',
    '#cancel',
    { until: `!document.querySelector('vaadin-dialog').opened` },
  ],
  part: '#shipment',
  tags: 21,
  faults: [],
};
