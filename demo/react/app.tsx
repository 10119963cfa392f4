import { StrictMode, useState } from 'react'
import { createRoot } from 'react-dom/client'
import { InstanceSelect, RdfStore, ShaclForm, WizardDialog } from 'shacl-elements/react'
import { Book } from './book'
import { Person } from './person'

function Catalogue() {
  const [record, setRecord] = useState('id:rewetting')
  const [turtle, setTurtle] = useState('')
  const [isValid, setValid] = useState(true)
  const [isAsking, setAsking] = useState(false)

  return (
    <RdfStore config="config.yaml">
      <h1>
        <rdf-label subject={record} />
      </h1>
      <InstanceSelect
        label="Publication"
        ofClass="cat:Publication"
        value={record}
        onChange={event => setRecord((event.target as HTMLElementTagNameMap['instance-select']).value)}
      />
      <ShaclForm
        shape="cat:PublicationShape"
        subject={record}
        onChange={event => {
          setValid(event.detail.valid)
          setTurtle((event.target as HTMLElementTagNameMap['shacl-form']).value)
        }}
      >
        <button onClick={() => setAsking(true)}>Look up a DOI</button>
        <WizardDialog wizard="DOIWizard" open={isAsking} onClose={() => setAsking(false)} />
      </ShaclForm>
      <pre id="state">{JSON.stringify({ record, isValid, turtle }, null, 2)}</pre>
    </RdfStore>
  )
}

function App() {
  const [isShown, setShown] = useState(true)
  return (
    <>
      <button onClick={() => setShown(!isShown)}>Toggle</button>
      <a href="?person">An input of the app’s own</a>
      {isShown && (location.search === '?person' ? <Person /> : <Catalogue />)}
    </>
  )
}

createRoot(document.getElementById('app')!).render(
  <StrictMode>{location.search === '?book' ? <Book /> : <App />}</StrictMode>,
)
