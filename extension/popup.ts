import { startPopup } from '../src/popup/popup.tsx';

void startPopup(document.body);
