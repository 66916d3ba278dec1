export { checkNavigator } from './extras/testing/check-navigator.js';
