shapes_url: shapes.ttl
data_url: data.ttl
class_url: classes.ttl
id_namespace: https://example.org/catalogue/records/

editor_config:
  InstancesSelectEditor:
    autogenerate:
      cat:Person:
        label: '{schema:givenName?} {schema:familyName}'
        description: '{schema:affiliation/schema:legalName}'
      cat:Organisation:
        label: '{schema:alternateName{schema:legalName}}'
        description: '{schema:address/schema:addressLocality}'
      cat:Grant:
        label:
          - '{schema:name} ({schema:startDate | regexExtract("\d{4}")}–{schema:endDate | regexExtract("\d{4}") // today})'
          - '{schema:name}'
        description: '{schema:funder}'
        note: 'led by {cat:lead}'
      cat:Identifier:
        label: '{cat:scheme} {skos:notation}'
  InstancesUploadEditor:
    cat:Document:
      pid_template: 'id:document-{file.hash | regexExtract("^.{12}")}'
      ttl_template: content:Document

upload:
  url: ../uploads/{annexKey}

wizard_editors:
  DOIWizard:
    name: Add a DOI
    icon: 🔖
    description: Paste the DOI, with or without its https://doi.org/ in front.
    inputs:
      - prop: doi
        name: DOI
        placeholder: 10.1234/example
        required: true
        pattern: '(^|doi\.org/)10\.\d{4,}/\S+$'
        message: A DOI starts with “10.”, followed by a number and a slash.
    template: content:DOI
  FundingWizard:
    name: Add a new grant
    steps:
      - name: The project
        inputs:
          - { prop: project, name: Project, required: true }
          - { prop: lead, name: Led by, type: instance, class: 'cat:Person' }
      - name: The money
        inputs:
          - { prop: funder, property: 'schema:funder' }
          - { prop: amount, property: 'cat:amount' }
    template: |
      <{pid}> schema:funding id:grant-{project | slug} .
      id:grant-{project | slug} a cat:Grant ;
        schema:name {project} ; cat:lead {lead} ; schema:funder {funder} ; cat:amount {amount} .

wizard_editor_selection:
  cat:Publication: [DOIWizard, FundingWizard]

content:
  DOI:
    url: doi.template.ttl
  Document:
    url: document.template.ttl
