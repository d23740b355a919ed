import { hsep, withCommas } from '../document.ts';
import type { Document } from '../document.ts';
import type { Import, ListItem } from '../module-tree.ts';
import { prefixName } from './names.ts';

function printItem(item: ListItem): Document {
  switch (item.kind) {
    case 'value':
      return prefixName(item.name);
    case 'patternSynonym':
      return `pattern ${prefixName(item.name)}`;
    case 'module':
      return `module ${item.module}`;
    case 'type': {
      const members = [...(item.all ? ['..'] : []), ...(item.members ?? []).map(prefixName)];
      const listed = item.all || item.members !== null;
      return prefixName(item.name) + (listed ? `(${members.join(', ')})` : '');
    }
  }
}

export function printImport({ module, qualified, alias, hiding, items }: Import): Document {
  return hsep([
    'import',
    qualified ? 'qualified' : '',
    module,
    alias === null ? '' : `as ${alias}`,
    hiding ? 'hiding' : '',
    items === null ? '' : hsep(['(', withCommas(items.map(printItem)), ')']),
  ]);
}
