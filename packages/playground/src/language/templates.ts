import JSON5 from 'json5';

/** The template that a text spells, in JSON or as a literal of JavaScript. */
export function readTemplate(text: string): unknown {
  return JSON5.parse(text);
}

/** All the expressions in a template. */
export function expressionsOf(template: unknown): string[] {
  if (typeof template === 'string') return [template];
  return typeof template === 'object' && template
    ? Object.values(template).flatMap(expressionsOf)
    : [];
}

/** An object as a literal of JavaScript, with a line for each field. */
export function writeTemplate(expression: string, fields: Record<string, unknown>): string {
  return `[${JSON5.stringify(expression)}, ${JSON5.stringify(fields, null, 2)}]`;
}
