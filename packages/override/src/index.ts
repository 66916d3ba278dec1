export * from '@anyxpath/compat/legacy';
export { default } from '@anyxpath/compat/legacy';
