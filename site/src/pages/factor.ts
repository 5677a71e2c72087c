import { mountAskPage } from '../ask/page.js';

mountAskPage('Factor');
