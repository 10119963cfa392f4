import { useState } from 'react'
import { ShaclForm } from 'shacl-elements/react'

const SHAPES = `@prefix sh: <http://www.w3.org/ns/shacl#> . @prefix schema: <http://schema.org/> .
  [] sh:targetClass schema:Book ;
     sh:property [ sh:path schema:name ; sh:name "Title" ; sh:minCount 1 ; sh:maxCount 1 ] .`

export function Book() {
  const [book, setBook] = useState({})
  const [isValid, setValid] = useState(false)

  return (
    <>
      <ShaclForm
        shapes={SHAPES}
        onChange={event => {
          setBook((event.target as HTMLElementTagNameMap['shacl-form']).json)
          setValid(event.detail.valid)
        }}
      />
      <output>{isValid ? JSON.stringify(book) : 'Not complete'}</output>
    </>
  )
}
