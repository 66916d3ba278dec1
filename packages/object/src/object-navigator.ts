import type { DataNode } from '@anyxpath/trees/data-node';
import { ViewNavigator } from '@anyxpath/trees/view-navigator';
import { ObjectReader, type ObjectShape } from './object-reader.js';

/** A place in the data, with its `name`, `stringValue` and original `value`. */
export type ObjectNode = DataNode;

/** Shows plain objects, JSON and syntax trees as the XPath data model. */
export class ObjectNavigator extends ViewNavigator {
  static readonly #instances = new Map<string, ObjectNavigator>();
  #ids: Map<ObjectNode, Map<string, ObjectNode>> | undefined;

  private constructor(shape: ObjectShape) {
    super(new ObjectReader(shape));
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
    this.#ids = new Map();
  }

  /** {@inheritDoc @anyxpath/core#Navigator.close} */
  override close(): void {
    super.close();
    this.#ids = undefined;
  }

  /** An object's ID is its property `id`. */
  override getElementById(node: ObjectNode, id: string): ObjectNode | null {
    const root = this.fresh(this.getDocumentNode(node));
    let ids = this.#ids?.get(root);
    if (!ids) {
      const found = (ids = new Map<string, ObjectNode>());
      root.descend((at) => {
        const property =
          at.isContainer() &&
          at.children().find((child) => child.name === 'id' && !child.isContainer());
        if (property && !found.has(property.readText())) found.set(property.readText(), at);
        return false;
      }, undefined);
      this.#ids?.set(root, ids);
    }
    return ids.get(id) ?? null;
  }
}
