// What the kernel asks of JavaScript, which alone knows the rules of names, namespaces and DTDs.
// A name is given by its number in the kernel's table, and by the address and length of its spelling.
// A scope is a number that stands for the namespace bindings in force.

/** The answer where the general reader must have a look. */
export const REFUSED: i32 = -1;

/** Added to the number of an element that has an attribute list in the DTD. */
export const HAS_LIST: i32 = 1 << 16;

/** The number that rows have for an element of this name, in the present scope. */
export declare function elementId(name: i32, spelling: usize, length: i32): i32;

/** The number that rows have for an attribute or a declaration of this name, in the present scope. */
export declare function attributeId(name: i32, spelling: usize, length: i32): i32;

/** Whether the attributes in a range of rows need nothing more from their element's list in the DTD. */
export declare function fitsList(element: i32, first: i32, past: i32): bool;

/** Starts the declarations of an element. */
export declare function enterScope(): void;

/** Applies a declaration, which is spelt from its name to its closing quote, and gives the new scope. */
export declare function bind(declaration: i32, spelling: usize, length: i32): i32;

/** Takes back the declarations of an element, and gives the scope around it. */
export declare function leaveScope(): i32;

/** Ends an element that started before this run, if it has this name, and gives the scope around it. */
export declare function closeOuter(
  name: i32,
  spelling: usize,
  length: i32,
  stop: i32,
  pastRow: i32,
): i32;
