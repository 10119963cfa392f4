hints:
  dcat:Dataset:
    groups:
      - { title: The data, fields: [title, description, keyword, temporal] }
      - { title: Who is behind it, fields: [publisher, contactPoint] }
      - { title: Where to get it, fields: [landingPage, distribution] }
      - { title: This release, fields: [version, issued, modified, versionNotes] }
    fields:
      title: { placeholder: 'Water levels in the fen, 2020 to 2024' }
      contactPoint: { label: Who answers questions? }
      contactPoint.hasTelephone: { hidden: true }
      distribution: { label: Files }
      version: { width: third }
      issued: { label: First published, width: third }
      modified: { label: Last changed, width: third }
      versionNotes: { label: What is new in this version?, when: { version: true } }
      identifier: { hidden: true }
      provenance: { hidden: true }
