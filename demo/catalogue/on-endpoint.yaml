# The same catalogue, with its records on the demo's SPARQL endpoint.
external_config_url: config.yaml
data_url: []
endpoint: ../sparql
prefixes:
  id: https://example.org/catalogue/records/
