// The tree, the tabs, the menus and the split panel of the designer.
import SlDropdown from '@shoelace-style/shoelace/dist/components/dropdown/dropdown.component.js'
import { registerIconLibrary } from '@shoelace-style/shoelace/dist/components/icon/library.js'
import SlMenuItem from '@shoelace-style/shoelace/dist/components/menu-item/menu-item.component.js'
import SlMenu from '@shoelace-style/shoelace/dist/components/menu/menu.component.js'
import SlSplitPanel from '@shoelace-style/shoelace/dist/components/split-panel/split-panel.component.js'
import SlTabGroup from '@shoelace-style/shoelace/dist/components/tab-group/tab-group.component.js'
import SlTabPanel from '@shoelace-style/shoelace/dist/components/tab-panel/tab-panel.component.js'
import SlTab from '@shoelace-style/shoelace/dist/components/tab/tab.component.js'
import SlTreeItem from '@shoelace-style/shoelace/dist/components/tree-item/tree-item.component.js'
import SlTree from '@shoelace-style/shoelace/dist/components/tree/tree.component.js'
import { define } from '../tags.js'

// Shoelace fetches its own icons from `data:` addresses, which a strict content security policy forbids.
registerIconLibrary('system', { resolver: () => '' })

const PARTS = {
  dropdown: SlDropdown,
  menu: SlMenu,
  'menu-item': SlMenuItem,
  'split-panel': SlSplitPanel,
  tab: SlTab,
  'tab-group': SlTabGroup,
  'tab-panel': SlTabPanel,
  tree: SlTree,
  'tree-item': SlTreeItem,
}

for (const [name, part] of Object.entries(PARTS)) define(`shacl-sl-${name}`, part)
