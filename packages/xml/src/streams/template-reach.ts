import { withKey, type ParsedTemplate } from '@anyxpath/core/internal';
import { callsInOwnContext } from './positions.js';
import { OutOfReach, type Reach } from './reach.js';

/** Why a template cannot be filled at nodes of some depth below their record; nothing if it can. */
export function templateObstacle(
  template: ParsedTemplate,
  depth: number,
  reach: Reach,
  isOutermost = true,
): OutOfReach | undefined {
  if (template.kind === 'record') {
    for (const [, field] of template.fields) {
      const obstacle = templateObstacle(field, depth, reach, isOutermost);
      if (obstacle) return obstacle;
    }
    return undefined;
  }
  const { expr, kind } = template;
  let reason: string | undefined;
  try {
    reason =
      isOutermost && callsInOwnContext(expr, 'last', reach.analysis)
        ? 'last() is not known until the end'
        : reach.obstacle(expr, depth, kind !== 'list');
  } catch (unboundName) {
    throw withKey(unboundName, template.key);
  }
  if (reason) return new OutOfReach(reason, template);
  if (kind !== 'list') return undefined;
  return templateObstacle(template.item, reach.depthOf(expr, depth), reach, false);
}
