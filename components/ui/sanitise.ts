import DOMPurify from 'dompurify'
import { marked } from 'marked'

// Text markup only. Forms, styles and classes could pass for a part of the page around them.
const ALLOWED_TAGS =
  `a abbr b blockquote br caption cite code dd del div dl dt em figcaption figure h1 h2 h3 h4 h5 h6 hr i img
  ins kbd li mark ol p pre q s small span strong sub sup table tbody td tfoot th thead tr u ul`.split(/\s+/)
const ALLOWED_ATTR = ['href', 'src', 'alt', 'title', 'lang', 'dir', 'colspan', 'rowspan', 'start']

export function sanitise(text: string, isMarkdown: boolean, showsImages: boolean): DocumentFragment {
  const source = isMarkdown ? marked.parse(text, { async: false }) : text
  const fragment = DOMPurify.sanitize(source, {
    ALLOWED_TAGS,
    ALLOWED_ATTR,
    ALLOW_DATA_ATTR: false,
    RETURN_DOM_FRAGMENT: true,
  })!
  for (const link of fragment.querySelectorAll('a'))
    Object.assign(link, { target: '_blank', rel: 'noopener noreferrer' })
  for (const image of fragment.querySelectorAll('img')) {
    const source = image.getAttribute('src') ?? ''
    if (showsImages || source.startsWith('data:'))
      Object.assign(image, { alt: image.alt, referrerPolicy: 'no-referrer' })
    else image.replaceWith(`[${image.alt || source}]`)
  }
  return fragment
}
