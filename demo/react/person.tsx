import { useRef, useState } from 'react'
import { RdfStore, ShaclField, ShaclForm, useField } from 'shacl-elements/react'

type Form = HTMLElementTagNameMap['shacl-form']

/** This hook is given the element, which is null at first. */
function Greeting({ form }: { form: Form | null }) {
  return <h1>Hello, {String(useField(form, 'givenName').value ?? 'stranger')}</h1>
}

export function Person() {
  const [subject, setSubject] = useState('id:moreau')
  const [element, setElement] = useState<Form | null>(null)
  const form = useRef<Form>(null)
  const name = useField(form, 'familyName')

  return (
    <RdfStore config="config.yaml">
      <Greeting form={element} />
      <ShaclForm ref={form} subject={subject} onReady={() => setElement(form.current)}>
        <ShaclField path="givenName" />
        <label>
          {name.label}
          <input
            id="own"
            value={String(name.value ?? '')}
            disabled={!name.ready}
            onChange={event => name.set(event.target.value)}
          />
        </label>
        <p role="alert">{name.touched && name.problems[0]?.message}</p>
      </ShaclForm>
      <button onClick={() => setSubject('id:okafor')}>Next person</button>
      <pre id="state">{JSON.stringify(name, null, 2)}</pre>
    </RdfStore>
  )
}
