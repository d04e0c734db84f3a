import { importEach, type LibraryPage } from './library-page.ts';

// prettier-ignore
const COMPONENTS = [
  'accordion', 'button', 'button-submit', 'checkbox', 'checkbox-group', 'combobox', 'dialog', 'form', 'input',
  'input-amount', 'input-stepper', 'option', 'radio', 'radio-group', 'select-rich', 'switch', 'tabs', 'textarea', 'tooltip',
];

/** A Lit template, as in Lion's manual: a field registers with its group only if the group is already defined. */
const TEMPLATE = `
  <lion-tabs id="transfer">
    <button slot="tab">Transfer</button>
    <div slot="panel">
      <lion-form>
        <form>
          <lion-input id="payee" name="payee" label="Payee" .validators=\${[new Required(null, { getMessage })]}></lion-input>
          <lion-input-amount id="amount" name="amount" label="Amount" currency="EUR"></lion-input-amount>
          <lion-select-rich id="account" name="account" label="From">
            <lion-option .choiceValue=\${'current'}>Current account</lion-option>
            <lion-option id="savings" .choiceValue=\${'savings'}>Savings</lion-option>
          </lion-select-rich>
          <lion-combobox id="category" name="category" label="Category" show-all-on-empty>
            <lion-option .choiceValue=\${'Rent'}>Rent</lion-option>
            <lion-option id="travel" .choiceValue=\${'Travel'}>Travel</lion-option>
          </lion-combobox>
          <lion-radio-group id="speed" name="speed" label="Speed">
            <lion-radio label="Standard" .choiceValue=\${'standard'} checked></lion-radio>
            <lion-radio id="instant" label="Instant" .choiceValue=\${'instant'}></lion-radio>
          </lion-radio-group>
          <lion-checkbox-group name="receipts" label="Receipt by">
            <lion-checkbox id="mail" label="Mail" .choiceValue=\${'mail'}></lion-checkbox>
            <lion-checkbox label="Post" .choiceValue=\${'post'}></lion-checkbox>
          </lion-checkbox-group>
          <lion-switch id="repeat" name="repeat" label="Repeat monthly"></lion-switch>
          <lion-input-stepper id="months" name="months" label="Months" min="1" max="12"></lion-input-stepper>
          <lion-textarea name="note" label="Note"></lion-textarea>
          <div><lion-button-submit id="send">Send</lion-button-submit></div>
        </form>
      </lion-form>
    </div>
    <button slot="tab">Help</button>
    <div slot="panel">
      <lion-accordion>
        <h3 slot="invoker"><button>Limits</button></h3>
        <p slot="content">Up to 5,000 a day.</p>
      </lion-accordion>
      <lion-tooltip><button id="fees" slot="invoker">Fees</button><div slot="content">There are none.</div></lion-tooltip>
      <lion-dialog>
        <lion-button id="block" slot="invoker">Block the account</lion-button>
        <div slot="content" class="sheet">Block it now? <lion-button id="cancel" @click=\${close}>Cancel</lion-button></div>
      </lion-dialog>
    </div>
  </lion-tabs>`;

export const LION: LibraryPage = {
  page: {
    script: `
      ${importEach('@lion/ui/define/lion-*.js', COMPONENTS)}
      import { Required } from '@lion/ui/form-core.js';
      import { html, render } from 'lit';
      const getMessage = async () => 'Name the payee.';
      const close = ({ target }) => target.dispatchEvent(new Event('close-overlay', { bubbles: true }));
      render(html\`${TEMPLATE}\`, document.querySelector('main'));`,
    html: `
      <title>Transfer</title>
      <style>
        body { font-family: sans-serif; max-width: 44rem; margin: 1rem auto; }
        form { display: grid; grid-template-columns: 1fr 1fr; gap: 0.75rem; margin: 1rem 0; }
        .sheet { background: white; border: 1px solid; padding: 1rem; }
      </style>
      <main></main>`,
  },
  ready: `document.querySelector('#send')?.hasUpdated`,
  clicks: [
    '#amount input',
    '#instant input',
    '#mail input',
    '#repeat [slot=input]',
    '#months [slot=suffix]',
    { until: `speed.modelValue === 'instant' && mail.checked && repeat.checked && months.modelValue` },
    '#account [slot=invoker]',
    '#savings',
    '#category input',
    '#travel',
    '#send',
    { until: `account.modelValue === 'savings' && category.modelValue === 'Travel' && payee.showsFeedbackFor.length` },
    { selector: 'button', text: 'Help' },
    { selector: 'button', text: 'Limits' },
    '#fees',
    '#block',
    '#cancel',
    { until: `!document.querySelector('lion-dialog').opened` },
  ],
  part: '#transfer',
  tags: 21,
  faults: [
    // components/form-core/src/FormControlMixin.js: each `connectedCallback` calls `_enhanceLightDomA11y`, which adds new
    // arrow functions for `focusin` and `focusout` to the host. Nothing removes them. All fields and groups share it.
    /^duplicated-on-reconnect .*`focusin`.*`lion-input`/,
    /^duplicated-on-reconnect .*`focusout`.*`lion-input`/,
    // components/accordion/src/LionAccordion.js: `[expanded]` stands after `::slotted()`, where no browser takes it.
    /^invalid-selector lion-accordion: .*\[expanded\]/,
    // components/form-core/src/FocusMixin.js: `firstUpdated` adds the focus listeners, and `disconnectedCallback` removes them.
    /^lost-on-reconnect .*`focus`.*`lion-input`/,
  ],
};
