import { property } from 'lit/decorators.js'
import { noChanges, type Changeset } from '../../src/foundations/graph/changeset.js'
import type { Hints } from '../../src/store/config/hints.js'
import type { ConfigSource } from '../../src/store/config/opening.js'
import type { Sources } from '../../src/store/sources/source.js'
import { StoreElement } from '../base/store-element.js'
import { ViewController } from '../controllers/lazy-view.js'
import { SourcesController } from '../controllers/sources.js'
import type { DesignerView } from './designer-view.js'

/**
 * Lets someone who knows no SHACL design a form. The shapes are its data, and each edit is a changeset on them.
 *
 * @tag shacl-designer
 * @slot toolbar - Shown at the end of the bar.
 * @slot beside - Shown beside the preview, or below it where there is no room.
 * @event change - The shapes or the hints were edited.
 * @event preview - The preview shows another record, or something was entered in it. `detail.form` is its `<shacl-form>`.
 * @event rdf-warning - Something went wrong without stopping the designer. `detail.message` says what.
 * @csspart toolbar - The buttons for files, undo and redo.
 * @csspart fields - The list of groups and fields.
 * @csspart settings - The settings of what is chosen there.
 * @csspart preview - The form, with what is said about it.
 * @csspart source - The Turtle.
 *
 * @example
 * <shacl-designer shapes="shapes.ttl" data="data.ttl"></shacl-designer>
 */
export class ShaclDesigner extends StoreElement {
  /** The node shape that is open, or its class. It follows the user's choice. */
  @property() shape?: string
  /** The record in the preview. It follows the user's choice. */
  @property() subject?: string
  /** Goes before the names of new properties, classes and shapes. Without it, that of the open shape is used. */
  @property() namespace?: string
  /** With `hints`, the shapes stay untouched, and only their presentation can be changed. */
  @property() output?: 'shapes' | 'hints'
  /** What stands under `hints` in a config. With `output="hints"` it holds the result, and starts as the config's. */
  @property({ attribute: false }) hints?: Record<string, Hints>
  /** The shapes to start with, given as to a form. Setting other ones drops the edits. */
  @property() shapes?: Sources
  /** Existing records, to try the form on and to check each edit against. They are never changed. */
  @property() data?: Sources
  /** An ontology, whose classes and properties are suggested. */
  @property() classes?: Sources
  /** A config, given as to a form. */
  @property() config?: ConfigSource | null
  /** Leaves `owl:imports` unfollowed in the preview. */
  @property({ type: Boolean, attribute: 'ignore-imports' }) ignoreImports = false

  /** @internal What the shapes import is no part of the design. */
  protected override readonly storeOwner: SourcesController = new SourcesController(this, {
    extend: sources => ({ ...sources, ignoreImports: true }),
    alwaysOwns: true,
  })

  /** @internal */
  protected override readonly view: ViewController<DesignerView> = new ViewController(
    this,
    async () => new (await import('./designer-view.js')).DesignerView(this),
  )

  /** What was changed in the shapes since they were loaded. */
  get changes(): Changeset {
    return this.view.current?.design?.graph.changes ?? noChanges()
  }

  /**
   * The shapes with their changes. The default format is Turtle, which keeps the comments of the file.
   *
   * @example
   * const turtle = designer.serialize()
   */
  serialize(format?: string): string {
    return this.view.current?.design?.serialize(format) ?? ''
  }

  /** Takes back the last edit. */
  undo(): void {
    this.view.current?.design?.undo()
  }

  /** Makes the edit again that was last undone. */
  redo(): void {
    this.view.current?.design?.redo()
  }
}
