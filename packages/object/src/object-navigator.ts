import { TextMap } from '@anyxpath/core/internal';
import type { DataNode } from '@anyxpath/navigator-parts/plain-data/data-node';
import { ViewNavigator } from '@anyxpath/navigator-parts/plain-data/view-navigator';
import type { ViewNode } from '@anyxpath/navigator-parts/plain-data/view-node';
import { LINKED_TREES } from './linked-trees.js';
import { hasShape, ObjectReader, type ObjectShape } from './object-reader.js';

/** A place in the data, with its `name`, `stringValue` and original `value`. */
export type ObjectNode = DataNode;

/** Shows plain objects, JSON and syntax trees as the XPath data model. */
export class ObjectNavigator extends ViewNavigator {
  static readonly #instances = new Map<string, ObjectNavigator>();
  /** For each evaluation under way, the IDs of each tree. */
  readonly #ids: (Map<ObjectNode, TextMap<ObjectNode>> | undefined)[] = [];

  private constructor(shape: ObjectShape) {
    // With a shape, the caller means to see the objects of a tree as data, whichever library made them.
    super(
      new ObjectReader(shape),
      hasShape(shape) ? 'all' : ['data', 'hast', 'xmlJs', ...LINKED_TREES],
    );
  }

  /** The shared navigator for a shape. */
  static getInstance(shape: ObjectShape = {}): ObjectNavigator {
    const instances = ObjectNavigator.#instances;
    const key = JSON.stringify([shape.typeProperty, shape.skipProperties]);
    if (!instances.has(key)) instances.set(key, new ObjectNavigator(shape));
    return instances.get(key)!;
  }

  /** A key is a name as it stands: a colon in it marks no prefix. */
  override getLocalName(node: ObjectNode): string {
    return node.name;
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getNamespaceUri} */
  override getNamespaceUri(_node: ObjectNode): string {
    return '';
  }

  /** {@inheritDoc @anyxpath/core#Navigator.open} */
  override open(nodes: readonly ObjectNode[]): void {
    super.open(nodes);
    this.#ids.push(undefined);
  }

  /** {@inheritDoc @anyxpath/core#Navigator.close} */
  override close(): void {
    super.close();
    this.#ids.pop();
  }

  /** @internal */
  override get hasIdElements(): boolean {
    return true;
  }

  /** Whether a node is the property `id` of an object below the root, and holds a plain value. */
  override isId(node: ObjectNode): boolean {
    return (
      node.name === 'id' && node.parent?.type === 'element' && !(node as ViewNode).isContainer()
    );
  }

  /** An object's ID is its property `id`. */
  override getElementById(node: ObjectNode, id: string): ObjectNode | null {
    const root = this.fresh(this.getDocumentNode(node));
    let ids = this.#ids.at(-1)?.get(root);
    if (!ids) {
      const found = (ids = new TextMap<ObjectNode>());
      root.descend((at) => {
        const property = at.isContainer() && at.children().find((child) => this.isId(child));
        if (property) found.add(property.readText(), at);
        return false;
      }, undefined);
      if (this.isEvaluating()) (this.#ids[this.#ids.length - 1] ??= new Map()).set(root, ids);
    }
    return ids.get(id) ?? null;
  }
}
