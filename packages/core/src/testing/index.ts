export { checkNavigator } from './check-navigator.js';
