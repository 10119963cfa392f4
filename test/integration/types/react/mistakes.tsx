import { ShaclForm, useField } from 'shacl-elements/react'

export function Mistakes() {
  // @ts-expect-error It is no form.
  useField(document.body, 'title')
  // @ts-expect-error A field has `problems`.
  void useField(null, 'title').errors
  return [
    // @ts-expect-error There is no such attribute.
    <ShaclForm subjct="ex:a" />,
    // @ts-expect-error There is no such format.
    <shacl-form value-format="jsno" />,
  ]
}
