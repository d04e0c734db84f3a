import { importEach, type LibraryPage } from './library-page.ts';

// prettier-ignore
const MODULES = [
  'theme/sp-theme', 'theme/theme-light', 'theme/scale-medium', 'accordion/sp-accordion', 'accordion/sp-accordion-item',
  'button/sp-button', 'checkbox/sp-checkbox', 'dialog/sp-dialog-wrapper', 'field-label/sp-field-label',
  'menu/sp-menu-item', 'overlay/overlay-trigger', 'picker/sp-picker', 'radio/sp-radio', 'radio/sp-radio-group',
  'slider/sp-slider', 'switch/sp-switch', 'tabs/sp-tabs', 'tabs/sp-tab', 'tabs/sp-tab-panel', 'textfield/sp-textfield',
  'tooltip/sp-tooltip',
];

export const SPECTRUM: LibraryPage = {
  page: {
    script: `
      ${importEach('@spectrum-web-components/*.js', MODULES)}
      const dialog = document.querySelector('sp-dialog-wrapper');
      dialog.addEventListener('cancel', () => dialog.close());
      dialog.addEventListener('sp-opened', () => (window.hasSlidIn = true));`,
    html: `
      <title>Export</title>
      <style>
        sp-theme { max-width: 40rem; margin: 1rem auto; }
        sp-tab-panel[selected] { flex-direction: column; gap: 0.25rem; }
      </style>
      <sp-theme system="spectrum" color="light" scale="medium">
        <main id="export">
          <sp-tabs selected="file">
            <sp-tab label="File" value="file"></sp-tab>
            <sp-tab id="advanced" label="Advanced" value="advanced"></sp-tab>
            <sp-tab-panel value="file">
              <sp-field-label for="title">Title</sp-field-label>
              <sp-textfield id="title" value="Orchard"></sp-textfield>
              <sp-field-label for="format">Format</sp-field-label>
              <sp-picker id="format" value="png">
                <sp-menu-item value="png">PNG</sp-menu-item>
                <sp-menu-item id="jpeg" value="jpeg">JPEG</sp-menu-item>
              </sp-picker>
              <sp-radio-group id="scale" label="Scale" name="scale" selected="1" horizontal>
                <sp-radio value="1">Actual size</sp-radio>
                <sp-radio id="double" value="2">Double</sp-radio>
              </sp-radio-group>
              <sp-slider id="quality" label="Quality" min="0" max="100" value="90"></sp-slider>
              <sp-checkbox id="transparent">Transparent</sp-checkbox>
            </sp-tab-panel>
            <sp-tab-panel value="advanced">
              <sp-accordion>
                <sp-accordion-item id="metadata" label="Metadata">
                  <sp-switch id="copyright">Keep the copyright</sp-switch>
                </sp-accordion-item>
                <sp-accordion-item label="Colour">Converted to sRGB.</sp-accordion-item>
              </sp-accordion>
            </sp-tab-panel>
          </sp-tabs>
          <sp-button id="save">Export<sp-tooltip self-managed placement="bottom">Saves a copy</sp-tooltip></sp-button>
          <overlay-trigger type="modal" triggered-by="click">
            <sp-button id="discard" slot="trigger" variant="negative">Discard</sp-button>
            <sp-dialog-wrapper slot="click-content" headline="Discard the export?" cancel-label="Cancel" underlay>
              The settings will be lost.
            </sp-dialog-wrapper>
          </overlay-trigger>
        </main>
      </sp-theme>`,
  },
  ready: `document.querySelector('#discard').hasUpdated && document.querySelector('sp-tab-panel[selected]')`,
  clicks: [
    '#title',
    '#double',
    '#quality >>> #controls',
    '#transparent',
    '#format',
    '#jpeg',
    { until: `scale.selected === '2' && quality.value < 90 && transparent.checked && format.value === 'jpeg'` },
    '#advanced',
    '#metadata >>> #header',
    '#copyright',
    { until: 'copyright.checked' },
    '#save',
    '#discard',
    // It stands still for some frames before it slides in.
    { until: 'window.hasSlidIn' },
    { selector: 'sp-dialog-wrapper >>> sp-button', text: 'Cancel' },
    { until: `!document.querySelector('sp-dialog-wrapper').open` },
  ],
  part: '#export',
  tags: 21,
  faults: [],
};
