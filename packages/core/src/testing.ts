export { checkNavigator } from './check-navigator/check-navigator.js';
