// Fictional records for the demo's endpoint, so that its lists have something to page, filter and sort.
const list = text => text.split(/,\s+/)

const GIVEN = list(`Amara, Bruno, Chiara, Dmitri, Elif, Femke, Goran, Hana, Iker, Jonas, Keiko, Leila, Mateo, Noor,
  Oskar, Priya`)
const FAMILY = list(`Achterberg, Brandão, Castellano, Demir, Eriksen, Fontaine, Grabowski, Haddad, Ishikawa, Jovanović,
  Kowalczyk, Laaksonen, Mbeki, Novák, Oyelaran, Petrescu, Quiroga`)
const INSTITUTES = [
  ['Example Centre for Coastal Science', 'Bremerhaven'],
  ['Example Institute of Soil Biology', 'Wageningen'],
  ['Example Northern Field Station', 'Tromsø'],
  ['Example School of Geography', 'Lyon'],
  ['Example River Observatory', 'Gdańsk'],
  ['Example Climate Laboratory', 'Tartu'],
]
const FUNDERS = list('Example Nature Trust, Example Water Board, Example Council for Research')
const PROJECTS = list(`Deep Roots, Slow Water, Living Banks, Carbon Below, Reed and Rush, Salt Line, Open Floodplains,
  Night Chorus, Thawing Ground, Moss Counts, Tidal Memory, Clear Springs, Beaver Works, Fen Futures`)
const THEMES = [
  ['Methane fluxes', 'climate'],
  ['Groundwater recharge', 'hydrology'],
  ['Breeding birds', 'ecology'],
  ['Moss growth', 'peatlands'],
  ['Nitrogen retention', 'hydrology'],
  ['Soil carbon', 'climate'],
  ['Amphibian numbers', 'ecology'],
  ['Peat subsidence', 'peatlands'],
]
const PLACES = list(`in coastal marshes, in alpine fens, along restored rivers, in boreal mires, on grazed floodplains,
  in urban ponds, in alder swamps, behind beaver dams, in thawing tundra, in former peat cuttings, in reed beds,
  around karst springs, in tidal creeks, on raised bogs, in wet meadows`)

const PEOPLE = 48
const pick = (items, index) => items[index % items.length]
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))
const day = (year, index) => `"${year}-${String((index % 12) + 1).padStart(2, '0')}-${10 + (index % 18)}"^^xsd:date`

const institute = ([name, city], index) => `id:institute-${index} a cat:Institute ; schema:legalName "${name}" ;
  schema:url <https://example.org/institute-${index}> ; schema:address [ schema:addressLocality "${city}" ] .`

const funder = (name, index) => `id:funder-${index} a cat:Funder ; schema:legalName "${name}" .`

const person = index => `id:person-${index} a cat:Person ;
  schema:givenName "${pick(GIVEN, index)}" ; schema:familyName "${pick(FAMILY, index * 5)}" ;
  schema:email "${pick(GIVEN, index).toLowerCase()}${index}@example.org" ;
  schema:affiliation id:institute-${index % INSTITUTES.length} .`

function grant(name, index) {
  const start = 2014 + (index % 10)
  const end =
    start < 2022 ? `schema:endDate ${day(start + 3, index)} ; cat:status cat:Finished` : 'cat:status cat:Running'
  return `id:grant-${index} a cat:Grant ; schema:name "${name}" ; schema:funder id:funder-${index % FUNDERS.length} ;
  cat:lead id:person-${(index * 7) % PEOPLE} ; cat:amount ${90_000 + ((index * 37) % 20) * 35_000}.00 ;
  schema:startDate ${day(start, index)} ; ${end} .`
}

function paper(index) {
  const [theme, topic] = pick(THEMES, index)
  const place = pick(PLACES, index)
  const authors = times(1 + (index % 3), rank => `id:person-${(index * 7 + rank * 11) % PEOPLE}`)
  return `id:paper-${index} a cat:Publication ; dcterms:title "${theme} ${place}"@en ;
  dcterms:abstract "${theme} ${place}, measured at ${4 + (index % 23)} sites over ${2 + (index % 7)} seasons." ;
  cat:authors ( ${authors.join(' ')} ) ; dcterms:subject topic:${topic} ; dcterms:issued ${day(2015 + (index % 11), index)} ;
  cat:peerReviewed ${index % 5 > 0} ; schema:funding id:grant-${index % PROJECTS.length} ;
  dcterms:identifier [ a cat:Identifier ; cat:scheme "DOI" ; skos:notation "10.5555/example.${1000 + index}" ] .`
}

/** Turtle with the prefixes of `data.ttl`. */
export const moreRecords = () =>
  [
    ...INSTITUTES.map(institute),
    ...FUNDERS.map(funder),
    ...times(PEOPLE, person),
    ...PROJECTS.map(grant),
    ...times(THEMES.length * PLACES.length, paper),
  ].join('\n')
