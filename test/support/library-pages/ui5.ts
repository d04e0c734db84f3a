import { importEach, type LibraryPage } from './library-page.ts';

// prettier-ignore
const COMPONENTS = [
  'Avatar', 'Button', 'Card', 'CardHeader', 'CheckBox', 'Dialog', 'Input', 'Label', 'List', 'ListItemStandard',
  'MessageStrip', 'Option', 'Panel', 'ProgressIndicator', 'RadioButton', 'Select', 'Switch', 'Tab', 'TabContainer', 'Tag',
];

export const UI5: LibraryPage = {
  page: {
    script: `
      ${importEach('@ui5/webcomponents/dist/*.js', COMPONENTS)}
      const dialog = document.querySelector('ui5-dialog');
      document.querySelector('#reject').addEventListener('click', () => (dialog.open = true));
      document.querySelector('#cancel').addEventListener('click', () => (dialog.open = false));`,
    // The default fonts come from another host.
    html: `
      <title>Purchase order</title>
      <script data-ui5-config type="application/json">{ "defaultFontLoading": false, "language": "en" }</script>
      <style>.fields { display: flex; flex-wrap: wrap; align-items: center; gap: 0.5rem; }</style>
      <ui5-card id="order">
        <ui5-card-header slot="header" title-text="Order 4711" subtitle-text="Office supplies">
          <ui5-avatar slot="avatar" initials="OS"></ui5-avatar>
        </ui5-card-header>
        <ui5-message-strip design="Information">Approval is due on Friday.</ui5-message-strip>
        <ui5-tabcontainer>
          <ui5-tab text="General" selected>
            <div class="fields">
              <ui5-label for="supplier" show-colon>Supplier</ui5-label>
              <ui5-input id="supplier" value="Orchard" show-clear-icon></ui5-input>
              <ui5-select id="currency" accessible-name="Currency">
                <ui5-option value="eur" selected>Euro</ui5-option>
                <ui5-option id="yen" value="jpy">Yen</ui5-option>
              </ui5-select>
              <ui5-checkbox id="urgent" text="Urgent"></ui5-checkbox>
              <ui5-radio-button name="payment" text="Invoice" checked></ui5-radio-button>
              <ui5-radio-button id="card" name="payment" text="Card"></ui5-radio-button>
              <ui5-switch id="notify" accessible-name="Notify"></ui5-switch>
            </div>
          </ui5-tab>
          <ui5-tab text="Items">
            <ui5-list selection-mode="Multiple">
              <ui5-li id="paper" description="20 boxes">Paper</ui5-li>
              <ui5-li description="4 packs">Toner</ui5-li>
            </ui5-list>
          </ui5-tab>
        </ui5-tabcontainer>
        <ui5-panel id="budget" header-text="Budget" collapsed>
          <ui5-progress-indicator value="62"></ui5-progress-indicator>
          <ui5-tag design="Positive">Within budget</ui5-tag>
        </ui5-panel>
      </ui5-card>
      <ui5-button id="reject" design="Negative">Reject</ui5-button>
      <ui5-dialog header-text="Reject the order?">
        <p>The supplier will be told.</p>
        <ui5-button id="cancel" slot="footer">Cancel</ui5-button>
      </ui5-dialog>`,
  },
  ready: `document.querySelector('#notify').shadowRoot?.firstElementChild`,
  clicks: [
    '#supplier',
    '#urgent',
    '#card',
    '#notify',
    '#currency',
    '#yen',
    { until: `urgent.checked && card.checked && notify.checked && currency.value === 'jpy'` },
    { selector: 'ui5-tabcontainer >>> [role=tab]', text: 'Items' },
    '#paper',
    '#reject',
    '#cancel',
    { until: `paper.selected && !document.querySelector('ui5-dialog').open` },
    '#budget >>> .ui5-panel-header',
    { until: '!budget.collapsed' },
  ],
  part: '#order',
  tags: 21,
  faults: [
    // @ui5/webcomponents-base/dist/UI5Element.js: `_attachSlotChange` adds a new wrapper around the slot's listener, and
    // `_detachSlotChange` removes the listener itself, which was never added. It shows in the list inside `ui5-select`.
    /^duplicated-on-reconnect ui5-list: .*`slotchange`/,
  ],
};
