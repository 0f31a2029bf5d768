openapi: 3.1.0
info: {title: Places, version: "1"}
paths: {}
components:
  schemas:
    Reading:
      properties:
        pair: {type: array, prefixItems: [{type: string, format: date}, {type: integer}], minItems: 2, maxItems: 2}
        point: {type: array, prefixItems: [{type: number}, {type: number}], items: false}
        row: {type: array, items: [{type: string, maxLength: 2}, {type: [integer, "null"]}], additionalItems: {type: boolean}}
        visit: {type: array, prefixItems: [{type: string}, {type: integer}, {type: string, format: date}]}
        sides: {type: array, prefixItems: [{const: left}, {const: right}]}
        entry: {type: array, prefixItems: [{type: string}, {required: [n], properties: {n: {type: integer}}}]}
    Term:
      type: array
      prefixItems: [{type: string}, {$ref: "#/components/schemas/Term"}]
      items: false
    Tree: {properties: {root: {$ref: "#/components/schemas/Term"}}}
    Labels:
      required: [all]
      properties:
        all:
          patternProperties: {"^s_": {type: string}, "^n_": {type: integer}, "_big$": {type: integer, minimum: 10}}
          additionalProperties: false
          minProperties: 2
    Config:
      properties: {name: {type: string}}
      patternProperties: {"^x-": {type: string}}
      additionalProperties: {type: boolean}
    Note: {required: [title], properties: {title: {type: string}}}
    NotePage:
      $ref: "#/components/schemas/Page"
      $defs: {entry: {$dynamicAnchor: entry, $ref: "#/components/schemas/Note"}}
    Page:
      required: [items]
      properties:
        items: {type: array, items: {$dynamicRef: "#entry"}}
        last: {$ref: "#/components/schemas/Edge"}
        order: {enum: [up, down]}
      $defs: {entry: {$dynamicAnchor: entry}}
    Edge: {properties: {node: {$dynamicRef: "#entry"}, next: {$ref: "#/components/schemas/Edge"}}}
    CountPage:
      allOf: [$ref: "#/components/schemas/Page", properties: {total: {type: integer}}]
      $defs: {entry: {$dynamicAnchor: entry, type: integer}}
    Folder: {$dynamicAnchor: folder, properties: {below: {type: array, items: {$dynamicRef: "#folder"}}}}
    NamedFolder:
      $dynamicAnchor: folder
      $ref: "#/components/schemas/Folder"
      required: [name]
      properties: {name: {type: string}}
