# Typed operations for the web app and the tests, from their .graphql files.
schema: schema.graphql
config:
  # A document is a typed string, so no GraphQL parser reaches the browser.
  documentMode: string
  useTypeImports: true
  enumsAsTypes: true
  onlyOperationTypes: true
  skipTypename: true
  disableDescriptions: true
  strictScalars: true
  scalars:
    DateTime: string
generates:
  web/generated/operations.ts:
    documents: web/**/*.graphql
    plugins: &plugins
      - add:
          content: |
            /* eslint-disable */
            // Generated from schema.graphql and the .graphql files, as codegen.yml says. Don't edit.
      - typescript
      - typescript-operations
      - typed-document-node
  src/client/generated/operations.ts:
    documents: src/client/*.graphql
    plugins: *plugins
  test/generated/operations.ts:
    documents: test/**/*.graphql
    plugins: *plugins
