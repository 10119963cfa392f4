# The same catalogue, with its people and organisations copied from the demo's SPARQL endpoint.
external_config_url: config.yaml
data_url: []
pipes:
  endpoint:
    url: ../sparql
  people:
    reference: endpoint
    connector: sparql
    class: cat:Person
    schedule: every 10 seconds
    then: organisations
  organisations:
    reference: endpoint
    connector: sparql
    class: cat:Organisation
