import { mountAskPage } from '../ask/page.js';
import { RunView } from '../watch/view.js';

mountAskPage('Factor', () => new RunView());
